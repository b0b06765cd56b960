; The implications between claims that reports rely on, for any archive. theorem-1.smt2 says how to read a block;
; with no algorithm to break here, each broken variant drops or weakens a premise.
;
;; after: model.smt2

; Today's archive may hold a vector twice, so it is a set of slots. `earlier` is any one earlier archive.
(declare-sort Slot 0)
(declare-fun used (Slot) Bool)
(declare-fun value (Slot) Point)

(define-fun matched ((g Point)) Bool (exists ((s Slot)) (and (used s) (as-good (value s) g))))
(define-fun unbeaten ((g Point)) Bool (forall ((s Slot)) (=> (used s) (not (dominates (value s) g)))))

(define-fun membership () Bool
  (and (forall ((s Slot)) (=> (used s) (F (value s)))) (forall ((e Point)) (=> (earlier e) (F e)))))
(define-fun pareto-only () Bool (forall ((g Point) (s Slot)) (=> (and (F g) (used s)) (not (dominates g (value s))))))
(define-fun complete () Bool (forall ((g Point)) (=> (F g) (matched g))))
(define-fun eps-coverage () Bool (forall ((g Point)) (=> (F g) (exists ((s Slot)) (and (used s) (covers (value s) g))))))
(define-fun non-dominated () Bool (forall ((s Slot)) (=> (used s) (unbeaten (value s)))))
(define-fun no-duplicates () Bool (forall ((s Slot) (t Slot)) (=> (and (used s) (used t) (= (value s) (value t))) (= s t))))
(define-fun one-per-box () Bool
  (forall ((s Slot) (t Slot)) (=> (and (used s) (used t) (box-as-good (box (value s)) (box (value t)))) (= s t))))
(define-fun no-deterioration () Bool
  (forall ((e Point) (s Slot)) (=> (and (earlier e) (used s) (unbeaten (value s))) (not (dominates e (value s))))))
(define-fun set-monotone () Bool
  (=> (forall ((s Slot)) (=> (used s) (exists ((e Point)) (and (earlier e) (as-good e (value s))))))
      (forall ((e Point)) (=> (earlier e) (matched e)))))

(push) (echo "membership and pareto-only imply non-dominated")
;; broken: (and membership pareto-only) -> pareto-only
(assert (and membership pareto-only)) (check-sat)
(assert (not non-dominated)) (check-sat)
(pop)

(push) (echo "membership and pareto-only imply no-deterioration")
;; broken: (and membership pareto-only) -> (and membership non-dominated)
(assert (and membership pareto-only)) (check-sat)
(assert (not no-deterioration)) (check-sat)
(pop)

(push) (echo "membership and complete imply set-monotone")
;; broken: (and membership complete) -> (and membership eps-coverage)
(assert (and membership complete)) (check-sat)
(assert (not set-monotone)) (check-sat)
(pop)

(push) (echo "complete implies eps-coverage")
;; broken: (assert complete) -> (assert pareto-only)
(assert complete) (check-sat)
(assert (not eps-coverage)) (check-sat)
(pop)

(push) (echo "one-per-box implies non-dominated")
;; broken: (assert one-per-box) -> (assert no-duplicates)
(assert one-per-box) (check-sat)
(assert (not non-dominated)) (check-sat)
(pop)

(push) (echo "one-per-box implies no-duplicates")
;; broken: (assert one-per-box) -> (assert non-dominated)
(assert one-per-box) (check-sat)
(assert (not no-duplicates)) (check-sat)
(pop)
