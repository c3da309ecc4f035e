// Plays rustc.exe: hands its folder, environment and arguments to bridge.py, and ends as the real compiler did.
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

// What the bridge answers for a compiler that would never end.
#define ENDLESS (-1)

static char name[MAX_PATH];

static char *file(const char *kind, char *path) {
  snprintf(path, MAX_PATH, "%s.%s", name, kind);
  return path;
}

static void put(const wchar_t *word, FILE *request) { fwrite(word, sizeof *word, wcslen(word) + 1, request); }

static void relay(const char *kind, FILE *to) {
  char path[MAX_PATH];
  FILE *from = fopen(file(kind, path), "rb");
  _setmode(_fileno(to), _O_BINARY);
  for (int byte; from && (byte = fgetc(from)) != EOF;) fputc(byte, to);
}

int wmain(int count, wchar_t **arguments, wchar_t **variables) {
  char path[MAX_PATH], ready[MAX_PATH];
  wchar_t folder[MAX_PATH];
  snprintf(name, sizeof name, "%s/%lu-%llu", MAILBOX, GetCurrentProcessId(), GetTickCount64());
  FILE *request = fopen(file("draft", path), "wb");
  if (!request) return 101;
  put(_wgetcwd(folder, MAX_PATH), request);
  while (*variables) put(*variables++, request);
  put(L"", request);
  for (int index = 1; index < count; index++) put(arguments[index], request);
  fclose(request);
  rename(path, file("request", ready));

  FILE *answer;
  int code = 101;
  while (!(answer = fopen(file("code", path), "r"))) Sleep(20);
  fscanf(answer, "%d", &code);
  if (code == ENDLESS)
    for (;;) continue;
  relay("out", stdout);
  relay("err", stderr);
  return code;
}
