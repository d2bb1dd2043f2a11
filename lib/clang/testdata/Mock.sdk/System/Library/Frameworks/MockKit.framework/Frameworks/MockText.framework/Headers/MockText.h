/// Declared by a subframework.
extern double MKTextWidth(const char *text);
