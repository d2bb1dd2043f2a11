package main

import (
	"go/types"
	"iter"
	"slices"
)

// same reports whether the words that named the type before, in the older module, name after in the
// newer one.
func (c *comparison) same(before, after types.Type) bool {
	after = types.Unalias(after)
	switch a := types.Unalias(before).(type) {
	case *types.Basic:
		return types.Identical(a, after)
	case *types.Named:
		return c.sameNamed(a, after)
	case *types.TypeParam:
		b, ok := after.(*types.TypeParam)
		return ok && a.Index() == b.Index()
	case *types.Pointer:
		b, ok := after.(*types.Pointer)
		return ok && c.same(a.Elem(), b.Elem())
	case *types.Slice:
		b, ok := after.(*types.Slice)
		return ok && c.same(a.Elem(), b.Elem())
	case *types.Array:
		b, ok := after.(*types.Array)
		return ok && a.Len() == b.Len() && c.same(a.Elem(), b.Elem())
	case *types.Map:
		b, ok := after.(*types.Map)
		return ok && c.same(a.Key(), b.Key()) && c.same(a.Elem(), b.Elem())
	case *types.Signature:
		b, ok := after.(*types.Signature)
		return ok && a.Variadic() == b.Variadic() &&
			pairwise(a.TypeParams().TypeParams(), b.TypeParams().TypeParams(), c.sameConstraint) &&
			pairwise(a.Params().Variables(), b.Params().Variables(), c.sameVariable) &&
			pairwise(a.Results().Variables(), b.Results().Variables(), c.sameVariable)
	case *types.Struct:
		b, ok := after.(*types.Struct)
		return ok && pairwise(a.Fields(), b.Fields(), func(x, y *types.Var) bool {
			return x.Name() == y.Name() && c.sameVariable(x, y)
		})
	default:
		return types.TypeString(a, nil) == types.TypeString(after, nil)
	}
}

func (c *comparison) sameNamed(before *types.Named, after types.Type) bool {
	name := before.Obj()
	if name.Pkg() == nil {
		return types.Identical(before, after)
	}
	var now types.Object
	if pkg := c.after[name.Pkg().Path()]; pkg != nil {
		now = pkg.Scope().Lookup(name.Name())
	}
	if now == nil {
		return false
	}
	if named, ok := after.(*types.Named); ok && before.TypeArgs().Len() > 0 {
		return named.Origin() == types.Unalias(now.Type()) &&
			pairwise(before.TypeArgs().Types(), named.TypeArgs().Types(), c.same)
	}
	return types.Identical(now.Type(), after)
}

func (c *comparison) sameVariable(before, after *types.Var) bool {
	return c.same(before.Type(), after.Type())
}

func (c *comparison) sameConstraint(before, after *types.TypeParam) bool {
	return c.same(before.Constraint(), after.Constraint())
}

func pairwise[T any](a, b iter.Seq[T], same func(T, T) bool) bool {
	return slices.EqualFunc(slices.Collect(a), slices.Collect(b), same)
}
