package ffi

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
)

// C and Go exchange values through numbered cells: arguments first, then the
// result. C loads from one bank of cells and stores to the other.
const (
	cellSize  = 1 << 14
	cellCount = 32
)

const oraclePrelude = `
#define HIDDEN __attribute__((visibility("hidden")))
HIDDEN _Alignas(64) char cells[2 * COUNT][SIZE] = {1};
void *exchange(void) { return cells; }

HIDDEN void *memcpy(void *to, const void *from, unsigned long n) {
  while (n--) ((volatile char *)to)[n] = ((const char *)from)[n];
  return to;
}
// The compiler's copies never overlap.
HIDDEN void *memmove(void *to, const void *from, unsigned long n) { return memcpy(to, from, n); }

#define LOAD(type, name, cell) type name; __builtin_memcpy(&name, cells[cell], sizeof name);
#define STORE(name, cell) __builtin_memcpy(cells[COUNT + cell], &name, sizeof name);
// Widening exposes an integer that was not extended as the compiler assumes.
#define WIDEN(name, cell) *(long *)cells[COUNT + cell] = name;

#define TYPE(type) *out++ = sizeof(type); *out++ = _Alignof(type);
#define LEAF(type, path) *out++ = (char *)&(*(type *)cells)path - (char *)cells;
#define BITS(type, path) wipe(sizeof(type)); (*(type *)cells)path = -1; out = touched(out, sizeof(type));
__attribute__((noinline)) static void wipe(int n) { while (n--) ((volatile char *)cells)[n] = 0; }
__attribute__((noinline)) static long *touched(long *out, int n) {
  int first = 0;
  while (!cells[0][first]) first++;
  while (!cells[0][n - 1]) n--;
  out[0] = first, out[1] = n;
  return out + 2;
}
`

// values lists the arguments and then, if there is one, the result.
func (f cFunction) values() []*cType {
	values := f.args[:len(f.args):len(f.args)]
	if f.result != nil {
		values = append(values, f.result)
	}
	return values
}

func (t *cType) isNarrowInteger() bool {
	return t.word != "" && strings.Contains("biu", t.word[:1]) && t.leaves[0].bytes < 8
}

// oracleSource defines, for function i: callee<i>, which stores its arguments
// and returns the result cell; caller<i>, which does the reverse through a
// pointer; and describe<i>, which reports the layout of each struct.
func oracleSource(definitions string, functions []cFunction) string {
	var c strings.Builder
	fmt.Fprintf(&c, "enum { COUNT = %d, SIZE = %d };", cellCount, cellSize)
	c.WriteString(oraclePrelude + vectorTypedefs + definitions)
	for i, f := range functions {
		writeCallee(&c, i, f)
		writeCaller(&c, i, f)
		writeDescribe(&c, i, f)
	}
	return c.String()
}

func (f cFunction) prototype(name string) string {
	result, parameters := "void", []string{}
	if f.result != nil {
		result = f.result.name
	}
	for i, t := range f.args[:f.fixed] {
		parameters = append(parameters, fmt.Sprintf("%s v%d", t.name, i))
	}
	if f.variadic {
		parameters = append(parameters, "...")
	} else if f.fixed == 0 {
		parameters = append(parameters, "void")
	}
	return fmt.Sprintf("%s %s(%s)", result, name, strings.Join(parameters, ", "))
}

func store(t *cType, cell int) string {
	if t.isNarrowInteger() {
		return fmt.Sprintf("WIDEN(v%d, %[1]d)\n", cell)
	}
	return fmt.Sprintf("STORE(v%d, %[1]d)\n", cell)
}

func writeCallee(c *strings.Builder, index int, f cFunction) {
	fmt.Fprintf(c, "%s {\n", f.prototype(fmt.Sprint("callee", index)))
	if f.variadic {
		fmt.Fprintf(c, "__builtin_va_list list; __builtin_va_start(list, v%d);\n", f.fixed-1)
	}
	for i, t := range f.args {
		if i >= f.fixed {
			fmt.Fprintf(c, "%s v%d = __builtin_va_arg(list, %[1]s);\n", t.name, i)
		}
		c.WriteString(store(t, i))
	}
	if f.result != nil {
		fmt.Fprintf(c, "LOAD(%s, result, %d) return result;\n", f.result.name, len(f.args))
	}
	c.WriteString("}\n")
}

func writeCaller(c *strings.Builder, index int, f cFunction) {
	fmt.Fprintf(c, "void caller%d(%s) {\n", index, f.prototype("(*function)"))
	var names []string
	for i, t := range f.args {
		fmt.Fprintf(c, "LOAD(%s, v%d, %[2]d)\n", t.name, i)
		names = append(names, fmt.Sprint("v", i))
	}
	call := "function(" + strings.Join(names, ", ") + ");\n"
	if f.result != nil {
		call = fmt.Sprintf("%s v%d = %s%s", f.result.name, len(f.args), call, store(f.result, len(f.args)))
	}
	c.WriteString(call + "}\n")
}

func writeDescribe(c *strings.Builder, index int, f cFunction) {
	fmt.Fprintf(c, "void describe%d(long *out) {\n", index)
	for _, t := range f.values() {
		fmt.Fprintf(c, "TYPE(%s)", t.name)
		for _, leaf := range t.leaves {
			macro := "LEAF"
			if leaf.bitField {
				macro = "BITS"
			}
			fmt.Fprintf(c, " %s(%s, %s)", macro, t.name, leaf.path)
		}
		c.WriteString("\n")
	}
	c.WriteString("}\n")
}

func writeSource(t *testing.T, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// compileFor builds C for goos and this architecture into a library that this
// system can load, and returns a way to find its symbols.
func compileFor(t *testing.T, goos, source string) func(name string) uintptr {
	args := []string{writeSource(t, "oracle.c", source), "-w", "-ffreestanding", "-fno-strict-aliasing", "-fno-stack-protector"}
	prefix := ""
	if goos != testenv.System() {
		flags := []string{"-target", testenv.Target(goos, runtime.GOARCH), "-O1", "-S", "-o", "-", "-fno-asynchronous-unwind-tables", "-fno-unwind-tables", "-fno-verbose-asm"}
		assembly := testenv.Run(t, exec.Command(testenv.Clang(t), append(flags, args...)...))
		args, prefix = []string{writeSource(t, "oracle.s", machOToELF(assembly)), "-nostdlib", "-Wl,-z,defs,-z,noexecstack"}, "_"
		if runtime.GOARCH == "arm64" {
			args = append(args, "-mcpu=apple-m1")
		}
	}
	library := open(t, testenv.SharedLibrary(t, args...))
	return func(name string) uintptr { return library.must(prefix + name) }
}

// machOToELF rewrites directives and the spelling of relocations. It leaves
// every instruction, and so the calling convention, as clang chose it.
func machOToELF(assembly string) string {
	for _, rule := range [][2]string{
		{`(?m)^\s*\.(build_version|subsections_via_symbols|loh|cfi_|data_region|end_data_region).*$`, ""},
		{`\.section\s+__TEXT,__text.*`, ".text"},
		{`\.section\s+__TEXT,.*`, ".section .rodata"},
		{`\.section\s+__DATA,.*`, ".data"},
		{`\.private_extern`, ".hidden"},
		{`(\w+)@PAGEOFF`, ":lo12:$1"},
		{`@PAGE`, ""},
	} {
		assembly = regexp.MustCompile(rule[0]).ReplaceAllString(assembly, rule[1])
	}
	return assembly
}
