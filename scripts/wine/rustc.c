// Plays rustc.exe: hands its folder, environment and arguments to bridge.py, and ends as the real compiler did.
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>
#include <windows.h>

// What the bridge answers for a compiler that ran into its own limit. This program then does as that one
// would have gone on to, so that only the grader can stop it.
#define ENDLESS (-1)
#define GREEDY (-2)
// Twice what the grader allows.
#define GREED_MIB 768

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
  // Ever more seldom, so that it looks as idle as a compiler that waits on a pipe.
  for (int pause = 20; !(answer = fopen(file("code", path), "r")); pause += pause / 8) Sleep(pause);
  fscanf(answer, "%d", &code);
  if (code == ENDLESS)
    for (;;) continue;
  if (code == GREEDY) {
    for (int mib = 0; mib < GREED_MIB; mib++) memset(VirtualAlloc(NULL, 1 << 20, MEM_COMMIT, PAGE_READWRITE), 1, 1 << 20);
    Sleep(INFINITE);
  }
  relay("out", stdout);
  relay("err", stderr);
  return code;
}
