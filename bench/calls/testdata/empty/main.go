// Empty is the floor for a program's start.
package main

func main() {}
