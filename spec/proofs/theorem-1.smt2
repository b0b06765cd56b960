; Theorem 1, by induction over the steps.
;
; In each block the first check-sat shows that the hypotheses can be met, and must say sat. The second looks for a
; counterexample, and must say unsat. With the "broken" edit applied, the second must say sat.
;
;; after: model.smt2 algorithm-2.smt2 claims.smt2

(define-fun at-most-one-a-box ((t Bool)) Bool
  (forall ((a Point) (b Point)) (=> (and (member t a) (member t b) (= (box a) (box b))) (= a b))))

(define-fun succeeded ((t Bool)) Bool
  (forall ((e Point)) (=> (was-member t e) (exists ((a Point)) (and (member t a) (as-good a e))))))

(define-fun invariant ((t Bool)) Bool
  (and (membership t) (eps-coverage t) (non-dominated t) (succeeded t) (at-most-one-a-box t)))

(push) (echo "Theorem 1, base case: the empty archive meets the invariant")
;; broken: at-start ((x Point)) Bool false -> at-start ((x Point)) Bool true
(assert start) (check-sat)
(assert (not (invariant before))) (check-sat)
(pop)

(push) (echo "Theorem 1, step: members come from the history")
;; broken: (or (A x) (= x f)) -> true
(assert (invariant before)) (check-sat)
(assert (not (membership after))) (check-sat)
(pop)

(push) (echo "Theorem 1, step: every sample stays covered (part 1)")
;; broken: (and (A g) (dominates f g)) -> (and (A g) (covers f g))
(assert (invariant before)) (check-sat)
(assert (not (eps-coverage after))) (check-sat)
(pop)

(push) (echo "Theorem 1, step: no member dominates another")
;; broken: (and (A g) (dominates f g)) -> false
(assert (invariant before)) (check-sat)
(assert (not (non-dominated after))) (check-sat)
(pop)

(push) (echo "Theorem 1, step: every earlier member has a successor that is as good")
;; broken: (and (A g) (dominates f g)) -> (and (A g) (covers f g))
(assert (invariant before)) (check-sat)
(assert (not (succeeded after))) (check-sat)
(pop)

(push) (echo "Theorem 1, step: at most one member a box (the core of part 2)")
;; broken: (covers g f) -> (as-good g f)
(assert (invariant before)) (check-sat)
(assert (not (at-most-one-a-box after))) (check-sat)
(pop)

(push) (echo "Algorithm 2 never deteriorates")
;; broken: (covers g f) -> false
(assert (invariant before)) (check-sat)
(assert (not (no-deterioration after))) (check-sat)
(pop)
