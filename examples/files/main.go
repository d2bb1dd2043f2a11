// Files counts its own runs in a JSON file, with Foundation and Go errors.
//
//	files FOLDER
package main

import (
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"path/filepath"

	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: files FOLDER")
	}
	runs, err := countRun(os.Args[1])
	if cocoa := (*objc.Error)(nil); errors.As(err, &cocoa) && cocoa.Domain != "" {
		log.Printf("Foundation reported code %d in %s", cocoa.Code, cocoa.Domain)
	}
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("run", runs)
}

func countRun(folder string) (int, error) {
	// A method that ends in NSError ** has a Try form, which returns an error.
	files := foundation.FileManager_DefaultManager()
	if err := files.TryCreateDirectoryAtPathWithIntermediateDirectoriesAttributes(folder, true, nil); err != nil {
		return 0, fmt.Errorf("making %s: %w", folder, err)
	}

	path := filepath.Join(folder, "runs.json")
	counts, err := readCounts(path)
	if errors.Is(err, fs.ErrNotExist) {
		counts = map[string]int{}
	} else if err != nil {
		return 0, fmt.Errorf("reading %s: %w", path, err)
	}
	counts["runs"]++

	json, err := foundation.JSONSerialization_TryDataWithJSONObjectOptions(foundation.DictOf(counts), foundation.JSONWritingPrettyPrinted)
	if err != nil {
		return 0, err
	}
	if err := foundation.NewDataWithData(json).TryWriteToFileOptions(path, foundation.DataWritingAtomic); err != nil {
		return 0, fmt.Errorf("writing %s: %w", path, err)
	}
	return counts["runs"], nil
}

func readCounts(path string) (map[string]int, error) {
	files := foundation.FileManager_DefaultManager()
	if _, err := files.TryAttributesOfItemAtPath(path); err != nil {
		return nil, err
	}
	object, err := foundation.JSONSerialization_TryJSONObjectWithDataOptions(files.ContentsAtPath(path), 0)
	if err != nil {
		return nil, err
	}
	counts, ok := objc.As[foundation.Dictionary](object)
	if !ok {
		return nil, errors.New("it does not hold a JSON object")
	}
	return foundation.DictToMap[string, int](counts), nil
}
