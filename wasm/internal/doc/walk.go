package doc

import "slices"

// Inner returns the blocks directly within block, as they are in the view.
func Inner(block Block, view View) []Block {
	switch b := block.(type) {
	case Copyable:
		return b.Blocks
	case Figure:
		return b.Blocks
	case Step:
		return b.Blocks
	case Fold:
		return b.Blocks
	case Sheet:
		return b.Blocks
	case Live:
		return b(view)
	case Beside:
		return slices.Concat(b.Parts...)
	}
	return nil
}

// First returns the first block of type T, at any depth, that is wanted.
func First[T Block](blocks []Block, view View, wanted func(T) bool) (found T, ok bool) {
	for _, block := range blocks {
		if b, isT := block.(T); isT && wanted(b) {
			return b, true
		}
		if b, ok := First(Inner(block, view), view, wanted); ok {
			return b, true
		}
	}
	return found, false
}

// Find returns the copyable part of blocks that has the name, as it is in the view.
func Find(blocks []Block, name string, view View) (Copyable, bool) {
	return First(blocks, view, func(part Copyable) bool { return part.Name == name })
}
