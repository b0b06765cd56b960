; The claims, as they stand before the step and after it.

(define-fun before () Bool false)
(define-fun after () Bool true)

(define-fun member ((t Bool) (x Point)) Bool (ite t (next x) (A x)))
(define-fun offered ((t Bool) (x Point)) Bool (or (F x) (and t (= x f))))
(define-fun was-member ((t Bool) (x Point)) Bool (or (earlier x) (and t (A x))))

(define-fun start () Bool (forall ((x Point)) (and (= (A x) (at-start x)) (not (F x)) (not (earlier x)))))

(define-fun membership ((t Bool)) Bool
  (forall ((a Point)) (=> (or (member t a) (was-member t a)) (offered t a))))

(define-fun eps-coverage ((t Bool)) Bool
  (forall ((g Point)) (=> (offered t g) (exists ((a Point)) (and (member t a) (covers a g))))))

(define-fun pareto-only ((t Bool)) Bool
  (forall ((g Point) (a Point)) (=> (and (offered t g) (member t a)) (not (dominates g a)))))

(define-fun non-dominated ((t Bool)) Bool
  (forall ((a Point) (b Point)) (=> (and (member t a) (member t b)) (not (dominates a b)))))

; Stronger than the claim of that name, which excuses a member that another member dominates.
(define-fun no-deterioration ((t Bool)) Bool
  (forall ((e Point) (a Point)) (=> (and (was-member t e) (member t a)) (not (dominates e a)))))
