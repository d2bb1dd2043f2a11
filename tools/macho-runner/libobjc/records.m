// Properties and new protocols, of which GCC's runtime keeps no record. It has only the properties that
// the program adds, since clang writes none for it.
#include "libobjc.h"

#include <pthread.h>

struct attribute { const char *name, *value; };
struct property { void *owner; char *name, *text; struct attribute *attributes; unsigned count; struct property *next; };

static struct property *properties;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static struct property *ownProperty(void *owner, const char *name) {
  pthread_mutex_lock(&lock);
  struct property *found = properties;
  while (found && (found->owner != owner || strcmp(found->name, name))) found = found->next;
  pthread_mutex_unlock(&lock);
  return found;
}

// One allocation has the list and its strings.
static struct attribute *copyAttributes(const struct attribute *attributes, unsigned count) {
  size_t size = count * sizeof *attributes;
  for (unsigned i = 0; i < count; i++) size += strlen(attributes[i].name) + strlen(attributes[i].value) + 2;
  struct attribute *copy = count ? malloc(size) : NULL;
  char *end = (char *)(copy + count);
  for (unsigned i = 0; i < count; i++) {
    copy[i].name = end, end = stpcpy(end, attributes[i].name) + 1;
    copy[i].value = end, end = stpcpy(end, attributes[i].value) + 1;
  }
  return copy;
}

void DARWIN(class_replaceProperty)(void *owner, const char *name, const struct attribute *attributes, unsigned count) {
  struct property *property = ownProperty(owner, name);
  pthread_mutex_lock(&lock);
  if (!property) {
    property = malloc(sizeof *property);
    *property = (struct property){owner, strdup(name), .next = properties};
    properties = property;
  }
  size_t size;
  FILE *text = open_memstream(&property->text, &size);
  for (unsigned i = 0; i < count; i++) fprintf(text, "%s%s%s", i ? "," : "", attributes[i].name, attributes[i].value);
  fclose(text);
  property->attributes = copyAttributes(attributes, count);
  property->count = count;
  pthread_mutex_unlock(&lock);
}

struct property *DARWIN(class_getProperty)(Class class, const char *name) {
  return class ? ownProperty(class, name) ?: DARWIN(class_getProperty)(class_getSuperclass(class), name) : NULL;
}

BOOL DARWIN(class_addProperty)(Class class, const char *name, const struct attribute *attributes, unsigned count) {
  if (DARWIN(class_getProperty)(class, name)) return NO;
  DARWIN(class_replaceProperty)(class, name, attributes, count);
  return YES;
}

struct property **DARWIN(class_copyPropertyList)(void *owner, unsigned *count) {
  struct property **list = NULL;
  *count = 0;
  pthread_mutex_lock(&lock);
  for (struct property *property = properties; property; property = property->next) {
    if (property->owner != owner) continue;
    list = realloc(list, ++*count * sizeof *list);
    list[*count - 1] = property;
  }
  pthread_mutex_unlock(&lock);
  return list;
}

const char *DARWIN(property_getName)(struct property *property) { return property->name; }
const char *DARWIN(property_getAttributes)(struct property *property) { return property->text; }

struct attribute *DARWIN(property_copyAttributeList)(struct property *property, unsigned *count) {
  return copyAttributes(property->attributes, *count = property->count);
}

// A protocol is GCC's struct objc_protocol: the isa, the name and three lists.
Protocol *DARWIN(objc_allocateProtocol)(const char *name) {
  if (objc_getProtocol(name)) return nil;
  void **protocol = calloc(5, sizeof(void *));
  protocol[0] = objc_getClass("Protocol"), protocol[1] = strdup(name);
  return (Protocol *)protocol;
}

// Only the required properties of instances are recorded.
void DARWIN(protocol_addProperty)(Protocol *protocol, const char *name, const struct attribute *attributes, unsigned count, BOOL required,
                                  BOOL ofInstances) {
  if (required && ofInstances) DARWIN(class_replaceProperty)(protocol, name, attributes, count);
}

struct property *DARWIN(protocol_getProperty)(Protocol *protocol, const char *name, BOOL required, BOOL ofInstances) {
  return required && ofInstances ? ownProperty(protocol, name) : NULL;
}

ALIAS(protocol_copyPropertyList, class_copyPropertyList);
