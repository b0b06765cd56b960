; Algorithm 3. (next x) says that x is a member after the step.

(define-fun at-start ((x Point)) Bool false)

(define-fun D ((g Point)) Bool (and (A g) (box-dominates (box f) (box g))))                  ; line 2
(define-fun beaten-in-box ((g Point)) Bool (and (A g) (= (box g) (box f)) (dominates f g)))  ; line 5
(define-fun blocks ((g Point)) Bool (and (A g) (box-as-good (box g) (box f))))               ; line 7

(define-fun next ((x Point)) Bool
  (ite (exists ((g Point)) (D g))
    (and (or (A x) (= x f)) (not (D x)))                ; line 4
  (ite (exists ((g Point)) (beaten-in-box g))
    (and (or (A x) (= x f)) (not (beaten-in-box x)))    ; line 6
  (ite (not (exists ((g Point)) (blocks g)))
    (or (A x) (= x f))                                  ; line 8
    (A x)))))                                           ; line 10
