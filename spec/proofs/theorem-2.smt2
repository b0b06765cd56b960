; Theorem 2, by induction over the steps. theorem-1.smt2 says how to read a block.
;
;; after: model.smt2 algorithm-3.smt2 claims.smt2

(define-fun one-per-box ((t Bool)) Bool
  (forall ((a Point) (b Point)) (=> (and (member t a) (member t b) (box-as-good (box a) (box b))) (= a b))))

; Coverage alone is not inductive, since covering is not transitive. This is.
(define-fun box-coverage ((t Bool)) Bool
  (forall ((g Point)) (=> (offered t g) (exists ((a Point)) (and (member t a) (box-as-good (box a) (box g)))))))

(define-fun invariant ((t Bool)) Bool (and (membership t) (one-per-box t) (box-coverage t) (pareto-only t)))

(push) (echo "Theorem 2, base case: the empty archive meets the invariant")
;; broken: at-start ((x Point)) Bool false -> at-start ((x Point)) Bool true
(assert start) (check-sat)
(assert (not (invariant before))) (check-sat)
(pop)

(push) (echo "Theorem 2, step: members come from the history")
;; broken: (and (or (A x) (= x f)) (not (D x))) -> (not (D x))
(assert (invariant before)) (check-sat)
(assert (not (membership after))) (check-sat)
(pop)

(push) (echo "Theorem 2, step: the members' boxes are distinct and mutually non-dominated")
;; broken: (box-as-good (box g) (box f)) -> (box-dominates (box g) (box f))
(assert (invariant before)) (check-sat)
(assert (not (one-per-box after))) (check-sat)
(pop)

(push) (echo "Theorem 2, step: every sample has a member in an equal or better box")
;; broken: (box-as-good (box g) (box f)) -> (covers g f)
(assert (invariant before)) (check-sat)
(assert (not (box-coverage after))) (check-sat)
(pop)

(push) (echo "Theorem 2, step: members are Pareto points of the history (part 1)")
;; broken: (= (box g) (box f)) (dominates f g) -> (= (box g) (box f)) (not (as-good g f))
(assert (invariant before)) (check-sat)
(assert (not (pareto-only after))) (check-sat)
(pop)

(push) (echo "Theorem 2: every sample stays covered (part 1)")
;; broken: (box-dominates (box f) (box g)) -> (covers f g)
(assert (invariant before)) (check-sat)
(assert (not (eps-coverage after))) (check-sat)
(pop)

(push) (echo "Algorithm 3 never deteriorates")
;; broken: (= (box g) (box f)) (dominates f g) -> (= (box g) (box f)) (distinct f g)
(assert (invariant before)) (check-sat)
(assert (not (no-deterioration after))) (check-sat)
(pop)

(push) (echo "Theorem 2: at most one member a line of boxes (the core of part 2)")
;; broken: (box-dominates (box f) (box g)) -> false
; The boxes of a line differ in one objective only, so any two of them are comparable.
(declare-sort Line 0)
(declare-fun line (Box) Line)
(assert (forall ((p Box) (q Box)) (=> (= (line p) (line q)) (or (box-as-good p q) (box-as-good q p)))))
(assert (invariant before)) (check-sat)
(assert (not (forall ((a Point) (b Point)) (=> (and (next a) (next b) (= (line (box a)) (line (box b)))) (= a b))))) (check-sat)
(pop)
