// Oracle prints what Go's own parser finds in each file that standard input names, a line of JSON each.
package main

import (
	"bufio"
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
)

type reading struct {
	File              string     `json:"file"`
	PackageName       string     `json:"packageName"`
	HasPackageComment bool       `json:"hasPackageComment"`
	Imports           []string   `json:"imports,omitempty"`
	Declared          []string   `json:"declared,omitempty"`
	Selected          []string   `json:"selected,omitempty"`
	Qualified         []string   `json:"qualified,omitempty"`
	InterfaceMethods  []string   `json:"interfaceMethods,omitempty"`
	Embeddings        [][]string `json:"embeddings,omitempty"`
}

func main() {
	out := json.NewEncoder(os.Stdout)
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		file, err := parser.ParseFile(token.NewFileSet(), lines.Text(), nil, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			continue
		}
		r := reading{File: lines.Text(), PackageName: file.Name.Name, HasPackageComment: file.Doc.Text() != ""}
		for _, declaration := range file.Decls {
			r.declare(declaration)
		}
		ast.Inspect(file, r.visit)
		out.Encode(r)
	}
}

func (r *reading) declare(declaration ast.Decl) {
	if f, ok := declaration.(*ast.FuncDecl); ok {
		name := f.Name.Name
		if f.Recv != nil && len(f.Recv.List) > 0 {
			name = typeName(f.Recv.List[0].Type) + "." + name
		}
		r.Declared = append(r.Declared, name)
		return
	}
	for _, spec := range declaration.(*ast.GenDecl).Specs {
		switch spec := spec.(type) {
		case *ast.ImportSpec:
			name := ""
			if spec.Name != nil {
				name = spec.Name.Name
			}
			r.Imports = append(r.Imports, name+" "+spec.Path.Value[1:len(spec.Path.Value)-1])
		case *ast.TypeSpec:
			r.Declared = append(r.Declared, spec.Name.Name)
		case *ast.ValueSpec:
			for _, name := range spec.Names {
				r.Declared = append(r.Declared, name.Name)
			}
		}
	}
}

func (r *reading) visit(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.SelectorExpr:
		r.Selected = append(r.Selected, node.Sel.Name)
		if x, ok := node.X.(*ast.Ident); ok {
			r.Qualified = append(r.Qualified, x.Name+"."+node.Sel.Name)
		}
	case *ast.InterfaceType:
		for _, method := range node.Methods.List {
			for _, name := range method.Names {
				r.InterfaceMethods = append(r.InterfaceMethods, name.Name)
			}
		}
	case *ast.StructType:
		var embedded []string
		for _, field := range node.Fields.List {
			if field.Names == nil {
				embedded = append(embedded, typeName(field.Type))
			}
		}
		if embedded != nil {
			r.Embeddings = append(r.Embeddings, embedded)
		}
	}
	return true
}

func typeName(t ast.Expr) string {
	switch t := t.(type) {
	case *ast.StarExpr:
		return typeName(t.X)
	case *ast.ParenExpr:
		return typeName(t.X)
	case *ast.IndexExpr:
		return typeName(t.X)
	case *ast.IndexListExpr:
		return typeName(t.X)
	}
	return types.ExprString(t)
}
