; What the proofs assume of objective vectors, and nothing more. There is no number of objectives here, so they hold
; for every one. numbers.smt2 shows that real vectors have these properties.

(declare-sort Point 0)
(declare-sort Box 0)

; Weak dominance is a partial order. Definition 1 is its strict part.
(declare-fun as-good (Point Point) Bool)
(assert (forall ((a Point)) (as-good a a)))
(assert (forall ((a Point) (b Point) (c Point)) (=> (and (as-good a b) (as-good b c)) (as-good a c))))
(assert (forall ((a Point) (b Point)) (=> (and (as-good a b) (as-good b a)) (= a b))))
(define-fun dominates ((a Point) (b Point)) Bool (and (as-good a b) (distinct a b)))

; Definition 3. Covering is not transitive, but it survives making the covering point better.
(declare-fun covers (Point Point) Bool)
(assert (forall ((a Point) (b Point)) (=> (as-good a b) (covers a b))))
(assert (forall ((a Point) (b Point) (c Point)) (=> (and (as-good a b) (covers b c)) (covers a c))))

; Algorithm 4. Boxes are ordered as points are, the map is monotone, and an equal or better box implies coverage.
(declare-fun box (Point) Box)
(declare-fun box-as-good (Box Box) Bool)
(assert (forall ((p Box)) (box-as-good p p)))
(assert (forall ((p Box) (q Box) (r Box)) (=> (and (box-as-good p q) (box-as-good q r)) (box-as-good p r))))
(assert (forall ((p Box) (q Box)) (=> (and (box-as-good p q) (box-as-good q p)) (= p q))))
(assert (forall ((a Point) (b Point)) (=> (as-good a b) (box-as-good (box a) (box b)))))
(assert (forall ((a Point) (b Point)) (=> (box-as-good (box a) (box b)) (covers a b))))
(define-fun box-dominates ((p Box) (q Box)) Bool (and (box-as-good p q) (distinct p q)))

; One step of Algorithm 1: the archive A, the history F, and all earlier members meet the sample f.
(declare-fun A (Point) Bool)
(declare-fun F (Point) Bool)
(declare-fun earlier (Point) Bool)
(declare-const f Point)
