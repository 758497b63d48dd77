package poly

// pairs yields the products of two descending lists of monomials in descending order, with a heap that holds the
// next product of each row. Rows may be added along the way, as a division finds them.
// This is Johnson's method.
type pairs struct {
	words         int
	rows, columns []uint64
	heap          []pair
}

type pair struct {
	first       uint64 // word of the product
	row, column int32
}

// addRow adds a row, to be multiplied by the columns from the given one on.
func (h *pairs) addRow(monomial []uint64, column int) {
	row := len(h.rows) / h.words
	h.rows = append(grown(h.rows, h.words), monomial...)
	if column*h.words == len(h.columns) {
		return
	}
	p := pair{monomial[0] + h.columns[column*h.words], int32(row), int32(column)}
	i := len(h.heap)
	h.heap = append(h.heap, p)
	for ; i > 0 && h.after(h.heap[(i-1)/2], p); i = (i - 1) / 2 {
		h.heap[i] = h.heap[(i-1)/2]
	}
	h.heap[i] = p
}

func (h *pairs) word(p pair, w int) uint64 {
	return h.rows[int(p.row)*h.words+w] + h.columns[int(p.column)*h.words+w]
}

// after reports whether p's product is smaller than q's.
func (h *pairs) after(p, q pair) bool {
	return p.first < q.first || p.first == q.first && h.words > 1 && h.afterInLaterWords(p, q)
}

func (h *pairs) afterInLaterWords(p, q pair) bool {
	for w := 1; w < h.words; w++ {
		if a, b := h.word(p, w), h.word(q, w); a != b {
			return a < b
		}
	}
	return false
}

// peek sets monomial to the largest product left, or returns false.
func (h *pairs) peek(monomial []uint64) bool {
	if len(h.heap) == 0 {
		return false
	}
	for w := range monomial {
		monomial[w] = h.word(h.heap[0], w)
	}
	return true
}

// take removes the largest product left if it equals monomial, and returns its factors.
func (h *pairs) take(monomial []uint64) (row, column int, ok bool) {
	heap := h.heap
	if len(heap) == 0 || heap[0].first != monomial[0] {
		return 0, 0, false
	}
	p := heap[0]
	for w := 1; w < h.words; w++ {
		if h.word(p, w) != monomial[w] {
			return 0, 0, false
		}
	}
	row, column = int(p.row), int(p.column)
	p.column++
	if int(p.column)*h.words < len(h.columns) {
		p.first = h.word(p, 0)
	} else {
		p, heap = heap[len(heap)-1], heap[:len(heap)-1]
		h.heap = heap
		if len(heap) == 0 {
			return row, column, true
		}
	}
	i := 0
	for child := 1; child < len(heap); i, child = child, 2*child+1 {
		if child+1 < len(heap) && h.after(heap[child], heap[child+1]) {
			child++
		}
		if !h.after(p, heap[child]) {
			break
		}
		heap[i] = heap[child]
	}
	heap[i] = p
	return row, column, true
}
