package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"strings"
	"testing"
)

func check(t *testing.T, source string) *types.Package {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "p.go", "package p;"+source, 0)
	if err != nil {
		t.Fatal(err)
	}
	pkg, err := new(types.Config).Check("p", positions, []*ast.File{file}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return pkg
}

func TestCompare(t *testing.T) {
	const family = "type A struct{}; type B struct{ A };"
	for _, test := range []struct{ name, before, after, changed string }{
		{"an addition", "func F(a int)", "func F(b int); func G()", ""},
		{"a method that is now promoted", family + "func (B) M()", family + "func (A) M()", ""},
		{"a type that is now an alias", "type T int; func F(T)", "type U int; type T = U; func F(U)", ""},
		{"a removal", "func F(); func G()", "func F()", "p.G"},
		{"a parameter", "func F([]int)", "func F([]string)", "p.F"},
		{"a constraint", "func F[T any](T)", "func F[T comparable](T)", "p.F"},
		{"a value", "const C = 1", "const C = 2", "p.C"},
		{"a constant that gains a type", "const C = 1", "const C int = 1", "p.C"},
		{"a constant that becomes a function", "const C = 1", "func C() int", "p.C"},
		{"a width", "type T int32", "type T int64", "p.T"},
		{"a field", "type T struct{ X, Y int }", "type T struct{ X int; Y uint }", "p.T.Y"},
		{"comparability", "type T struct{ x int }", "type T struct{ x []int }", "p.T"},
		{"a receiver", "type T int; func (T) M()", "type T int; func (*T) M()", "p.T.M"},
		{"an interface that grows", "type I interface{ M() }", "type I interface{ M(); N() }", "p.I.N"},
		{"an interface that shrinks", "type I interface{ M() }", "type I interface{}", "p.I.M"},
		{"a hidden method", family + "func (A) M()", family + "func (A) M(); func (B) M(int)", "p.B.M"},
	} {
		t.Run(test.name, func(t *testing.T) {
			c := comparison{after: map[string]*types.Package{"p": check(t, withBodies(test.after))}}
			c.comparePackage(check(t, withBodies(test.before)))
			var changed []string
			for _, change := range c.changes {
				changed = append(changed, strings.Split(change, "\t")[0])
			}
			if got := strings.Join(changed, " "); got != test.changed {
				t.Errorf("got %q, want %q", c.changes, test.changed)
			}
		})
	}
}

func withBodies(source string) string {
	declarations := strings.Split(source, ";")
	for i, declaration := range declarations {
		if strings.HasPrefix(strings.TrimSpace(declaration), "func") {
			declarations[i] += " { panic(0) }"
		}
	}
	return strings.Join(declarations, ";")
}
