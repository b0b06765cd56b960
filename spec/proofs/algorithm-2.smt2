; Algorithm 2. (next x) says that x is a member after the step.

(define-fun at-start ((x Point)) Bool false)

(define-fun covered () Bool (exists ((g Point)) (and (A g) (covers g f))))  ; line 2
(define-fun D ((g Point)) Bool (and (A g) (dominates f g)))                 ; line 5

(define-fun next ((x Point)) Bool
  (ite covered
    (A x)                                   ; line 3
    (and (or (A x) (= x f)) (not (D x)))))  ; line 6
