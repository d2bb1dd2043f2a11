typedef unsigned long size_t;
typedef unsigned short mode_t;
typedef struct __sFILE FILE;
FILE *fopen(const char *, const char *);
int fclose(FILE *), fflush(FILE *), fputc(int, FILE *), fputs(const char *, FILE *);
int fprintf(FILE *, const char *, ...);
void perror(const char *);
