package main

import (
	"fmt"
	"go/constant"
	"go/token"
	"go/types"
	"iter"
)

type comparison struct {
	// after has the newer module's packages, by import path.
	after   map[string]*types.Package
	changes []string
	names   int
}

func (c *comparison) report(name, format string, args ...any) {
	c.changes = append(c.changes, fmt.Sprintf("%s\t%.300s", name, fmt.Sprintf(format, args...)))
}

func (c *comparison) comparePackage(before *types.Package) {
	after := c.after[before.Path()]
	if after == nil {
		c.report(before.Name(), "the package is gone")
		return
	}
	for _, id := range before.Scope().Names() {
		if token.IsExported(id) {
			c.compareObject(before.Name()+"."+id, before.Scope().Lookup(id), after.Scope().Lookup(id))
		}
	}
}

func (c *comparison) compareObject(name string, before, after types.Object) {
	c.names++
	switch {
	case after == nil:
		c.report(name, "is gone")
	case fmt.Sprintf("%T", before) != fmt.Sprintf("%T", after):
		c.report(name, "was a %T, is a %T", before, after)
	case !c.same(before.Type(), after.Type()):
		c.report(name, "was %s, is %s", short(before.Type()), short(after.Type()))
	default:
		switch before := before.(type) {
		case *types.Const:
			if value := after.(*types.Const).Val(); !sameValue(before.Val(), value) {
				c.report(name, "was %s, is %s", before.Val(), value)
			}
		case *types.TypeName:
			if named, ok := before.Type().(*types.Named); ok {
				c.compareDefinition(name, named, after.Type())
			}
		}
	}
}

func sameValue(a, b constant.Value) bool {
	return a.Kind() == b.Kind() && constant.Compare(a, token.EQL, b)
}

func (c *comparison) compareDefinition(name string, before *types.Named, after types.Type) {
	switch underlying := before.Underlying().(type) {
	case *types.Interface:
		c.compareInterface(name, underlying, after)
		return
	case *types.Struct:
		for field := range underlying.Fields() {
			c.compareMember(name, field, before, after)
		}
		if types.Comparable(before) && !types.Comparable(after) {
			c.report(name, "is no longer comparable")
		}
	default:
		if !c.same(underlying, after.Underlying()) {
			c.report(name, "was %s, is %s", short(underlying), short(after.Underlying()))
		}
	}
	// An inherited method is compared where it is declared, and again only where a new one hides it.
	declared := map[string]bool{}
	for method := range before.Methods() {
		declared[method.Name()] = true
		c.compareMember(name, method, before, after)
	}
	if named, ok := types.Unalias(after).(*types.Named); ok {
		for method := range named.Methods() {
			if declared[method.Name()] {
				continue
			}
			if hidden := member(before, true, method.Name()); hidden != nil {
				c.compareMember(name, hidden, before, after)
			}
		}
	}
}

func (c *comparison) compareMember(owner string, old types.Object, before, after types.Type) {
	if old.Exported() {
		needsPointer := member(before, false, old.Name()) == nil
		c.compareObject(owner+"."+old.Name(), old, member(after, needsPointer, old.Name()))
	}
}

func member(t types.Type, addressable bool, name string) types.Object {
	object, _, _ := types.LookupFieldOrMethod(t, addressable, nil, name)
	return object
}

// An interface that shrinks breaks its callers, and one that grows breaks its implementers.
func (c *comparison) compareInterface(name string, before *types.Interface, newer types.Type) {
	after, ok := newer.Underlying().(*types.Interface)
	if !ok {
		c.report(name, "is no longer an interface")
		return
	}
	old, now := byName(before.Methods()), byName(after.Methods())
	own := byName(before.ExplicitMethods())
	for method := range before.Methods() {
		// What an embedded interface changed is reported there.
		if method.Exported() && (own[method.Name()] != nil || now[method.Name()] == nil) {
			c.compareObject(name+"."+method.Name(), method, now[method.Name()])
		}
	}
	for method := range after.Methods() {
		if old[method.Name()] == nil {
			c.report(name+"."+method.Name(), "is newly asked for")
		}
	}
}

func byName(methods iter.Seq[*types.Func]) map[string]types.Object {
	named := map[string]types.Object{}
	for method := range methods {
		named[method.Name()] = method
	}
	return named
}

func short(t types.Type) string {
	return types.TypeString(t, (*types.Package).Name)
}
