// Command app uses a private framework.
package main

import (
	"encoding/csv"
	"fmt"
	"log"
	"os"

	"github.com/objcgo/objcgo/macos/widgets"
)

func main() {
	row := []string{fmt.Sprint(widgets.NewDial().IdleSeconds()), fmt.Sprint(widgets.MostTurns)}
	if err := csv.NewWriter(os.Stdout).WriteAll([][]string{row}); err != nil {
		log.Fatal(err)
	}
}
