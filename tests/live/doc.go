// Package live runs generated bindings against the real Foundation and AppKit:
// Apple's on a Mac, and GNUstep's on Linux. What GNUstep lacks comes from the
// small framework in testdata, whose bindings are generated too.
//
// The tests need a generated module around them. The script run, beside this
// file, makes one and runs them.
package live
