// Package linkpresentation binds Link Presentation (LinkPresentation/LinkPresentation.h).
package linkpresentation

//go:generate node ../../bin/objcgo.js genmod
