// Package pdfkit binds PDFKit (PDFKit/PDFKit.h).
package pdfkit

//go:generate node ../../bin/objcgo.js genmod
