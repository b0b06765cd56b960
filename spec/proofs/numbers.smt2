; The assumptions of model.smt2, for real numbers. Each relation on vectors is the conjunction of the same relation on
; every objective, so one objective is enough. theorem-1.smt2 says how to read a block.

(declare-const multiplicative Bool)
(declare-const maximise Bool)
(declare-const eps Real)
(assert (> eps 0))

(declare-const a Real)
(declare-const b Real)
(declare-const c Real)
(assert (=> multiplicative (and (> a 0) (> b 0) (> c 0))))

(define-fun one-eps-above ((x Real)) Real (ite multiplicative (* (+ 1 eps) x) (+ x eps)))
(define-fun as-good ((x Real) (y Real)) Bool (ite maximise (>= x y) (<= x y)))
(define-fun covers ((x Real) (y Real)) Bool (ite maximise (>= (one-eps-above x) y) (<= x (one-eps-above y))))

; Algorithm 4: a lies in box i, whose lower edge is edge-i, and b in box j.
(declare-const i Int)
(declare-const j Int)
(declare-const edge-i Real)
(declare-const edge-j Real)
(define-fun inside ((edge Real) (x Real)) Bool (and (<= edge x) (< x (one-eps-above edge))))
(assert (and (inside edge-i a) (inside edge-j b)))

(assert (=> (not multiplicative) (and (= edge-i (* i eps)) (= edge-j (* j eps)))))

; Left on paper: floor(log x / log(1 + eps)) = i says that the edge is (1 + eps)^i, and such powers obey these laws.
(assert (=> multiplicative (and
  (> edge-i 0) (> edge-j 0)
  (=> (= i j) (= edge-i edge-j))
  (=> (< i j) (<= (* (+ 1 eps) edge-i) edge-j))
  (=> (< j i) (<= (* (+ 1 eps) edge-j) edge-i)))))

(define-fun box-as-good () Bool (ite maximise (>= i j) (<= i j)))

(push) (echo "The box map is monotone: additive, max")
;; broken: (< x (one-eps-above edge)) -> (<= x (one-eps-above edge))
(assert (and (not multiplicative) maximise (as-good a b))) (check-sat)
(assert (not box-as-good)) (check-sat)
(pop)

(push) (echo "An equal or better box implies coverage: additive, max")
;; broken: (< x (one-eps-above edge)) -> (< x (one-eps-above (one-eps-above edge)))
(assert (and (not multiplicative) maximise box-as-good)) (check-sat)
(assert (not (covers a b))) (check-sat)
(pop)

(push) (echo "The box map is monotone: additive, min")
;; broken: (< x (one-eps-above edge)) -> (<= x (one-eps-above edge))
(assert (and (not multiplicative) (not maximise) (as-good a b))) (check-sat)
(assert (not box-as-good)) (check-sat)
(pop)

(push) (echo "An equal or better box implies coverage: additive, min")
;; broken: (< x (one-eps-above edge)) -> (< x (one-eps-above (one-eps-above edge)))
(assert (and (not multiplicative) (not maximise) box-as-good)) (check-sat)
(assert (not (covers a b))) (check-sat)
(pop)

(push) (echo "The box map is monotone: multiplicative, max")
;; broken: (< x (one-eps-above edge)) -> (<= x (one-eps-above edge))
(assert (and multiplicative maximise (as-good a b))) (check-sat)
(assert (not box-as-good)) (check-sat)
(pop)

(push) (echo "An equal or better box implies coverage: multiplicative, max")
;; broken: (< x (one-eps-above edge)) -> (< x (one-eps-above (one-eps-above edge)))
(assert (and multiplicative maximise box-as-good)) (check-sat)
(assert (not (covers a b))) (check-sat)
(pop)

(push) (echo "The box map is monotone: multiplicative, min")
;; broken: (< x (one-eps-above edge)) -> (<= x (one-eps-above edge))
(assert (and multiplicative (not maximise) (as-good a b))) (check-sat)
(assert (not box-as-good)) (check-sat)
(pop)

(push) (echo "An equal or better box implies coverage: multiplicative, min")
;; broken: (< x (one-eps-above edge)) -> (< x (one-eps-above (one-eps-above edge)))
(assert (and multiplicative (not maximise) box-as-good)) (check-sat)
(assert (not (covers a b))) (check-sat)
(pop)

(push) (echo "Weak dominance is a partial order: both senses")
;; broken: (ite maximise (>= x y) (<= x y)) -> (ite maximise (>= (+ x eps) y) (<= x y))
(assert (as-good a b)) (check-sat)
(assert (not (and (as-good c c) (=> (as-good b c) (as-good a c)) (=> (as-good b a) (= a b))))) (check-sat)
(pop)

(push) (echo "Weak dominance implies coverage: both kinds, both senses")
;; broken: (<= x (one-eps-above y)) -> (<= (one-eps-above x) y)
(assert (as-good a b)) (check-sat)
(assert (not (covers a b))) (check-sat)
(pop)

(push) (echo "A better point covers what a worse one does: both kinds, both senses")
;; broken: (and (as-good a b) (covers b c)) -> (and (covers a b) (covers b c))
(assert (and (as-good a b) (covers b c))) (check-sat)
(assert (not (covers a c))) (check-sat)
(pop)
