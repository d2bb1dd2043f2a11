// Textrecognition prints the text in a picture, with Vision.
//
//	textrecognition PICTURE
package main

import (
	"fmt"
	"log"
	"os"

	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/vision"
	"github.com/objcgo/objcgo/objc"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: textrecognition PICTURE")
	}
	request := vision.NewRecognizeTextRequest()
	request.SetRecognitionLanguages([]string{"en-US"})

	handler := vision.NewImageRequestHandlerWithURLOptions(foundation.URL_FileURLWithPath(os.Args[1]), nil)
	if err := handler.TryPerformRequests([]vision.IRequest{request}); err != nil {
		log.Fatal(err)
	}
	for _, result := range request.Results() {
		// As checks the object's class.
		if line, ok := objc.As[vision.RecognizedTextObservation](result); ok {
			for _, best := range line.TopCandidates(1) {
				fmt.Printf("%3.0f%% %s\n", 100*best.Confidence(), best.String())
			}
		}
	}
}
