package bridge

import (
	"slices"
	"strconv"
	"strings"
	"unsafe"
)

// C cannot tell a variadic callee what it was given, so a number where it reads
// an object is a crash. What it will read is known from its format, or from the
// nil that ends a list of objects.

const noFormat = -1

// formatOfMethod returns which parameter is a format, as that of stringWithFormat: is.
func formatOfMethod(selector string) int {
	return slices.IndexFunc(strings.Split(selector, ":"), func(part string) bool {
		return part == "format" || strings.HasSuffix(part, "Format")
	})
}

// formatOfFunction takes a last fixed parameter that is text for a format, as in NSLog.
func (p *callPlan) formatOfFunction() int {
	if last := len(p.parameters) - 1; last >= 0 && p.parameters[last].kind == temporary {
		return last
	}
	return noFormat
}

// wants returns how the callee reads each extra argument, where that is known: '@' is an object.
func (p *callPlan) wants(format int, args []unsafe.Pointer, extra []any) map[int]byte {
	isPassedObject := func(i int) bool {
		return i >= 0 && i < min(len(args), len(p.parameters)) && (p.parameters[i].kind == temporary || p.parameters[i].kind == rawObject)
	}
	if isPassedObject(format) {
		if text := *(*unsafe.Pointer)(args[format]); Ask[bool](&isKindOfClass, text, stringClass.Get()) {
			return conversionsOf(GoString(text))
		}
		return nil
	}
	if len(extra) == 0 || extra[len(extra)-1] != nil || !isPassedObject(len(args)-1) {
		return nil
	}
	wants := make(map[int]byte, len(extra))
	for i := range extra {
		wants[i] = '@'
	}
	return wants
}

// conversionsOf returns the conversion that a format applies to each argument.
// %K, a predicate's key path, is an object too.
func conversionsOf(format string) map[int]byte {
	conversions, next := map[int]byte{}, 0
	for {
		_, rest, found := strings.Cut(format, "%")
		end := strings.IndexFunc(rest, func(r rune) bool { return !strings.ContainsRune("0123456789$*.#+-' hlqLztj", r) })
		if !found || end < 0 {
			return conversions
		}
		modifiers, conversion := rest[:end], rest[end]
		format = rest[end+1:]
		if conversion == '%' {
			continue
		}
		index := next + strings.Count(modifiers, "*")
		if position, _, ok := strings.Cut(modifiers, "$"); ok {
			index, _ = strconv.Atoi(position)
			index--
		}
		if conversion == 'K' {
			conversion = '@'
		}
		conversions[index], next = conversion, index+1
	}
}
