// Notification shows a notification. macOS takes one only from an app, so run it
// in the bundle that `objcgo bundle` makes.
package main

import (
	"context"
	"errors"
	"log"

	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/usernotifications"
)

func main() {
	if err := notify(context.Background(), "Hello from Go", "The build has finished."); err != nil {
		log.Fatal(err)
	}
}

func notify(ctx context.Context, title, body string) error {
	// Without a bundle, asking for the center ends the program.
	if foundation.Bundle_MainBundle().BundleIdentifier() == "" {
		return errors.New("only an app can show a notification: make one with `objcgo bundle`")
	}
	center := usernotifications.UserNotificationCenter_CurrentNotificationCenter()
	granted, err := center.AwaitRequestAuthorizationWithOptions(ctx, usernotifications.AuthorizationOptionAlert)
	if err != nil {
		return err
	}
	if !granted {
		return errors.New("the user does not allow notifications")
	}

	content := usernotifications.NewMutableNotificationContent()
	content.SetTitle(title)
	content.SetBody(body)
	// With no trigger, it is delivered at once.
	request := usernotifications.NotificationRequest_RequestWithIdentifierContentTrigger("greeting", content, nil)
	return center.AwaitAddNotificationRequest(ctx, request)
}
