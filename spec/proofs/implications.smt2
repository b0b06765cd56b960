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

; The pool of the step, and what it left out: one copy of a vector may be held while another is left out.
(declare-fun pool (Point) Bool)
(declare-fun left-out (Point) Bool)
(define-fun held ((g Point)) Bool (exists ((s Slot)) (and (used s) (= (value s) g))))
(define-fun pool-is-offered () Bool (forall ((g Point)) (and (=> (left-out g) (pool g)) (=> (pool g) (or (F g) (earlier g))))))

; Fronts are numbered so that whatever dominates a point of the pool is in a better one.
(declare-fun front (Point) Int)
(define-fun sorted () Bool (forall ((a Point) (b Point)) (=> (and (pool a) (pool b) (dominates a b)) (< (front a) (front b)))))
(define-fun from-the-pool () Bool (forall ((g Point)) (=> (or (left-out g) (held g)) (pool g))))

(define-fun elitist () Bool (forall ((g Point) (s Slot)) (=> (and (left-out g) (used s)) (not (dominates g (value s))))))
(define-fun front-order () Bool (forall ((g Point) (s Slot)) (=> (and (left-out g) (used s)) (>= (front g) (front (value s))))))
(define-fun distinct-first () Bool
  (forall ((s Slot) (t Slot) (g Point))
    (=> (and (used s) (used t) (distinct s t) (= (value s) (value t)) (pool g))
        (or (held g) (exists ((a Point)) (and (pool a) (dominates a g)))))))

; How often each vector is held, and how often it was offered.
(declare-fun times-held (Point) Int)
(declare-fun times-offered (Point) Int)
(define-fun counted () Bool (forall ((g Point)) (and (= (held g) (> (times-held g) 0)) (= (F g) (> (times-offered g) 0)))))
(define-fun no-clones () Bool (forall ((g Point)) (<= (times-held g) (times-offered g))))

(push) (echo "no-clones implies membership")
;; broken: (and counted no-clones) -> (and counted no-duplicates)
(assert (and counted no-clones)) (check-sat)
(assert (not (forall ((s Slot)) (=> (used s) (F (value s)))))) (check-sat)
(pop)

(push) (echo "front-order implies elitist")
;; broken: from-the-pool front-order) -> from-the-pool non-dominated)
(assert (and sorted from-the-pool front-order)) (check-sat)
(assert (not elitist)) (check-sat)
(pop)

(push) (echo "membership and pareto-only imply elitist")
;; broken: pool-is-offered membership pareto-only) -> pool-is-offered membership non-dominated)
(assert (and pool-is-offered membership pareto-only)) (check-sat)
(assert (not elitist)) (check-sat)
(pop)

(push) (echo "no-duplicates implies distinct-first")
;; broken: (assert no-duplicates) -> (assert non-dominated)
(assert no-duplicates) (check-sat)
(assert (not distinct-first)) (check-sat)
(pop)
