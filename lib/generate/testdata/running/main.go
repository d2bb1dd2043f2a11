package main

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync/atomic"
	"time"

	"github.com/objcgo/objcgo/macos/kit"
	"github.com/objcgo/objcgo/objc"
)

func init() { runtime.LockOSThread() }

func main() {
	ctx := context.Background()
	store := kit.NewShop()
	var failure *objc.Error

	url, err := store.AwaitLoad(ctx, "/from/a/thread")
	fmt.Println("thread:", objc.Call[string](url, objc.Sel("path")), err)
	url, err = store.AwaitLoadOnMain(ctx, "/from/the/run/loop")
	fmt.Println("main:", objc.Call[string](url, objc.Sel("path")), err)
	url, err = store.AwaitLoad(ctx, "missing")
	fmt.Println("failure:", url.IsNil(), errors.As(err, &failure), failure.Domain, failure.Code)

	cancellable, cancel := context.WithCancel(ctx)
	defer cancel()
	url, err = store.AwaitHangAfter(cancellable, cancel)
	store.Answer("/too/late")
	fmt.Println("cancelled:", url.IsNil(), err)

	number, err := store.AwaitTaskAnswers(ctx, func() {}, true)
	fmt.Println("task:", number, store.History(), err)
	cancellable, cancel = context.WithCancel(ctx)
	number, err = store.AwaitTaskAnswers(cancellable, cancel, false)
	fmt.Println("cancelled task:", number, store.History(), err)
	for _, isNil := range []bool{false, true} {
		cancellable, cancel = context.WithCancel(ctx)
		err = store.AwaitProgressIsNil(cancellable, cancel, isNil)
		fmt.Println("cancelled progress:", store.History(), err)
	}
	fmt.Println("refusal:", store.AwaitAccept(ctx, true), store.AwaitAccept(ctx, false))
	number, err = store.AwaitRequest(ctx)
	fmt.Println("numbered:", number, err)

	surveys(ctx, store)
	failed := store.AwaitSend(ctx, -43, objc.OSStatus.Err)
	fmt.Println("sent:", store.AwaitSend(ctx, 0, objc.OSStatus.Err), errors.As(failed, &failure))

	revision, ok, err := kit.Shop_AwaitGetVersion(ctx)
	fmt.Println("at once:", revision, ok, err)
	fmt.Println("inherited:", kit.Store_Revision(), kit.Shop_Revision(), kit.ShopClass.Kind())

	fmt.Println("status:", kit.Open(0).Err(), errors.As(kit.Open(-43).Err(), &failure), failure.Code)
	fmt.Println("enum:", kit.SideLeft, kit.SideBelow, kit.Side(7), kit.Side(-7))
	fmt.Println("options:", kit.EdgesNone, kit.EdgesTop|kit.EdgesLast, kit.EdgesBoth|kit.Edges(0x30))
}

func surveys(ctx context.Context, store kit.Shop) {
	var freed atomic.Int32
	watched := func(then func(kit.Survey) error) func(kit.Survey) error {
		return func(survey kit.Survey) error {
			objc.SetDeallocListener(survey, func() { freed.Add(1) })
			return then(survey)
		}
	}
	func() {
		survey, size, err := kit.AwaitNewSurveyWithSize(ctx, 3, watched(func(survey kit.Survey) error {
			survey.Start()
			return nil
		}))
		fmt.Println("started:", !survey.IsNil(), size, err)

		_, _, err = kit.AwaitNewSurveyWithSize(ctx, 3, watched(func(kit.Survey) error { return errors.New("mine") }))
		_, _, refusal := kit.AwaitNewSurveyWithSize(ctx, -1, nil)
		fmt.Println("not started:", err, refusal)

		cancellable, cancel := context.WithCancel(ctx)
		defer cancel()
		_, _, err = kit.AwaitNewSurveyWithSize(cancellable, 3, watched(func(kit.Survey) error {
			cancel()
			return nil
		}))
		fmt.Println("cancelled survey:", store.History(), err)
	}()
	for deadline := time.Now().Add(2 * time.Minute); freed.Load() < 3 && time.Now().Before(deadline); {
		objc.Collect()
	}
	fmt.Println("surveys freed:", freed.Load())
}
