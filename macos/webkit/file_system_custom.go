//go:build objcgo_generated

package webkit

import (
	"io/fs"
	"mime"
	"path"
	"strings"

	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

// A FileSystemURLSchemeHandler serves a file system, such as an embed.FS, under a
// URL scheme of your own: SCHEME:/a/b.html is the file a/b.html.
type FileSystemURLSchemeHandler struct{ FS fs.FS }

// HasWebViewStartURLSchemeTask reports true.
func (*FileSystemURLSchemeHandler) HasWebViewStartURLSchemeTask() bool { return true }

// HasWebViewStopURLSchemeTask reports true.
func (*FileSystemURLSchemeHandler) HasWebViewStopURLSchemeTask() bool { return true }

// WebViewStopURLSchemeTask does nothing, as a task is over when its start returns.
func (*FileSystemURLSchemeHandler) WebViewStopURLSchemeTask(WebView, URLSchemeTaskObject) {}

// WebViewStartURLSchemeTask answers the task with a file, or fails it.
func (h *FileSystemURLSchemeHandler) WebViewStartURLSchemeTask(_ WebView, task URLSchemeTaskObject) {
	url := task.Request().URL()
	name := strings.TrimPrefix(url.Path(), "/")
	content, err := fs.ReadFile(h.FS, name)
	if err != nil {
		const fileDoesNotExist = -1100 // NSURLErrorFileDoesNotExist
		task.DidFailWithError(foundation.ToNSError(fileDoesNotExist, err))
		return
	}
	mediaType, encoding := "application/octet-stream", objc.NilString
	if known, parameters, err := mime.ParseMediaType(mime.TypeByExtension(path.Ext(name))); err == nil {
		mediaType = known
		if charset, ok := parameters["charset"]; ok {
			encoding = charset
		}
	}
	task.DidReceiveResponse(foundation.NewURLResponseWithURLMIMETypeExpectedContentLengthTextEncodingName(url, mediaType, len(content), encoding))
	task.DidReceiveData(content)
	task.DidFinish()
}
