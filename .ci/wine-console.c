/* Wine's console accepts the mode in which Windows 10 obeys escape sequences, but then shows them as
   text. The build that is tested under Wine is linked with this file, which sends all that is written
   to the console straight to the Unix terminal that UNIX_TERMINAL names. Keys, modes and the size
   still go through Wine's console. */
#include <stdlib.h>
#include <windows.h>

/* The linker's --wrap puts this in the place of WriteConsoleW. */
BOOL WINAPI __wrap_WriteConsoleW(HANDLE console, const void *text, DWORD length, DWORD *written,
                                 void *reserved) {
    static HANDLE terminal;
    if (!terminal)
        terminal = CreateFileA(getenv("UNIX_TERMINAL"), GENERIC_WRITE,
                               FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
    char *bytes = malloc(3 * length + 1);
    DWORD size = WideCharToMultiByte(CP_UTF8, 0, text, length, bytes, 3 * length, NULL, NULL);
    BOOL is_written = WriteFile(terminal, bytes, size, &size, NULL);
    free(bytes);
    *written = length;
    return is_written;
}
