package abi

// class is the System V class of an eightbyte. Of two classes that meet in
// one eightbyte, the greater wins.
type class uint8

const (
	noClass class = iota
	sseUp
	sse
	integer
)

const (
	amd64IntegerRegisters = 6
	amd64VectorRegisters  = 8
)

func placeAMD64(s Signature, apple bool) Layout {
	var a allocator
	result := amd64Result(s.Result, &a)
	args := make([]Value, len(s.Args))
	for i, t := range s.Args {
		if apple && t.Kind == Vector {
			t.Align = min(t.Align, 16)
		}
		args[i] = Value{Type: t, Parts: amd64Argument(t, &a)}
	}
	return a.layout(result, args)
}

func amd64Result(t Type, arguments *allocator) Value {
	var a allocator
	value := Value{Type: t}
	if classes, ok := classify(t); ok {
		value.Parts = a.eightbytes(t, classes)
	} else if t.Kind == Vector {
		// Without AVX, clang returns a wide vector in pieces.
		for offset := 0; offset < t.Size; offset += 16 {
			value.Parts = append(value.Parts, a.vector(offset, 16))
		}
	} else {
		value.Indirect, value.Parts = true, []Part{arguments.integer(0, 8)}
	}
	return value
}

func amd64Argument(t Type, a *allocator) []Part {
	if classes, ok := classify(t); ok {
		// A value goes into registers whole or not at all.
		trial := *a
		parts := trial.eightbytes(t, classes)
		if trial.integers <= amd64IntegerRegisters && trial.vectors <= amd64VectorRegisters {
			*a = trial
			return parts
		}
	}
	return a.stack(t.Size, t.Align, 8)
}

// classify reports false for a type of class MEMORY.
func classify(t Type) (classes [2]class, ok bool) {
	if t.Size > 16 {
		return classes, false
	}
	for _, leaf := range t.leaves() {
		if leaf.Offset%leaf.Size != 0 {
			return classes, false
		}
		low, high := integer, integer
		if leaf.Kind == Float || leaf.Kind == Vector && leaf.Size >= 8 {
			low, high = sse, sseUp
		}
		classes[leaf.Offset/8] = max(classes[leaf.Offset/8], low)
		if leaf.Size == 16 {
			classes[1] = max(classes[1], high)
		}
	}
	return classes, true
}

func (a *allocator) eightbytes(t Type, classes [2]class) []Part {
	if classes == [2]class{sse, sseUp} {
		return []Part{a.vector(0, 16)}
	}
	var parts []Part
	for i, class := range classes {
		offset, size := 8*i, min(8, t.Size-8*i)
		switch class {
		case integer:
			parts = append(parts, a.integer(offset, size))
		case sse, sseUp:
			parts = append(parts, a.vector(offset, size))
		}
	}
	return parts
}
