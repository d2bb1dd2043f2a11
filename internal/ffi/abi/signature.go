// Package abi decides where a C call keeps its arguments and its result. It is
// pure: any host can plan for any convention.
package abi

import (
	"fmt"
	"math/bits"
	"strconv"
	"strings"
)

// Kind is as much of a C type as a calling convention cares about.
type Kind uint8

const (
	Void Kind = iota
	Bool
	Signed
	Unsigned
	Pointer
	Float
	Vector
	Aggregate
)

// Type is a scalar, a vector, or a struct or union flattened to its leaves.
type Type struct {
	Kind   Kind
	Size   int
	Align  int
	Leaves []Leaf
}

// Leaf is a scalar or vector inside an aggregate. The leaves of a union overlap.
type Leaf struct {
	Kind   Kind
	Size   int
	Offset int
}

// Signature is a function's type together with the extra arguments of one call to it.
type Signature struct {
	Result Type
	Args   []Type
	Fixed  int // how many of Args come before the "..."
}

const (
	// No convention looks inside an aggregate that is larger than four vector registers.
	maxSizeWithLeaves = 64
	maxAggregateSize  = 1 << 16
	maxArgs           = 1 << 12
)

// Parse reads space-separated types, the result first, such as
// "v @ : {16,8,f64@0,f64@8} ... i64".
func Parse(text string) (Signature, error) {
	signature, err := parseWords(strings.Fields(text))
	if err != nil {
		return Signature{}, fmt.Errorf("signature %q: %w", text, err)
	}
	return signature, nil
}

func parseWords(words []string) (Signature, error) {
	if len(words) == 0 {
		return Signature{}, fmt.Errorf(`no result type; write "v" for void`)
	}
	if len(words) > maxArgs {
		return Signature{}, fmt.Errorf("more than %d types", maxArgs)
	}
	result, err := parseType(words[0])
	if err != nil {
		return Signature{}, err
	}
	signature := Signature{Result: result, Args: make([]Type, 0, len(words)-1)}
	variadic := false
	for _, word := range words[1:] {
		if word == "..." && !variadic {
			variadic = true
			continue
		}
		arg, err := parseType(word)
		switch {
		case err != nil:
			return Signature{}, err
		case arg.Kind == Void:
			return Signature{}, fmt.Errorf("an argument cannot be void")
		case variadic && arg.Kind == Float && arg.Size < 8:
			return Signature{}, fmt.Errorf(`%s cannot follow "...": C promotes it, so pass an f64`, word)
		case !variadic:
			signature.Fixed++
		}
		signature.Args = append(signature.Args, arg)
	}
	return signature, nil
}

func parseType(word string) (Type, error) {
	if word == "v" {
		return Type{Kind: Void, Align: 1}, nil
	}
	if word[0] == '{' {
		return parseAggregate(word)
	}
	kind, size := scalar(word)
	if kind == Void {
		return Type{}, fmt.Errorf("unknown type %q", word)
	}
	return Type{Kind: kind, Size: size, Align: size}, nil
}

// scalar returns Void for a word that names no scalar or vector.
func scalar(word string) (Kind, int) {
	switch word {
	case "b":
		return Bool, 1
	case "p", "@", "#", ":", "t", "s":
		return Pointer, 8
	case "i8", "i16", "i32", "i64", "i128":
		return Signed, number(word[1:]) / 8
	case "u8", "u16", "u32", "u64", "u128":
		return Unsigned, number(word[1:]) / 8
	case "f16", "f32", "f64":
		return Float, number(word[1:]) / 8
	case "x2", "x4", "x8", "x16", "x32", "x64":
		return Vector, number(word[1:])
	}
	return Void, 0
}

func parseAggregate(word string) (Type, error) {
	body, closed := strings.CutSuffix(word[1:], "}")
	fields := strings.Split(body, ",")
	if !closed || len(fields) < 2 {
		return Type{}, fmt.Errorf("%s is not of the form {size,align,leaf@offset,...}", word)
	}
	t := Type{Kind: Aggregate, Size: number(fields[0]), Align: number(fields[1])}
	if t.Size < 0 || t.Align < 0 || bits.OnesCount(uint(t.Align)) != 1 {
		return Type{}, fmt.Errorf("%s needs a size of at most %d and an alignment that is a power of two", word, maxAggregateSize)
	}
	for _, field := range fields[2:] {
		at := strings.LastIndexByte(field, '@')
		kind, size := scalar(field[:max(at, 0)])
		offset := number(field[at+1:])
		if kind == Void || offset < 0 {
			return Type{}, fmt.Errorf("leaf %q of %s is not of the form type@offset", field, word)
		}
		if offset+size > t.Size {
			return Type{}, fmt.Errorf("leaf %q lies outside %s", field, word)
		}
		t.Leaves = append(t.Leaves, Leaf{kind, size, offset})
	}
	if len(t.Leaves) == 0 && t.Size > 0 && t.Size <= maxSizeWithLeaves {
		return Type{}, fmt.Errorf("%s needs its leaves: up to %d bytes, they choose the registers", word, maxSizeWithLeaves)
	}
	return t, nil
}

// number returns -1 for anything but a decimal within the size limit.
func number(text string) int {
	n, err := strconv.ParseUint(text, 10, 32)
	if err != nil || n > maxAggregateSize {
		return -1
	}
	return int(n)
}
