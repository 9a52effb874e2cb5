/* The command line, and the choice of a front. */
#include "base/suggest.h"
#include "base/words.h"
#include "ui/repl/printer.h"
#include "ui/repl/repl.h"
#include "ui/screen/explorer.h"
#include "ui/signals.h"

#include <getopt.h>
#include <locale.h>
#include <stdio.h>
#include <unistd.h>

static const char USAGE[] =
    "Usage: netaug-tui [OPTIONS] [FILE [NAME=VALUE ...]]\n"
    "Finds the cheapest links that make a network survive any single failure.\n"
    "On a terminal it opens the full-screen explorer. NAME=VALUE are options of 'load'.\n"
    "\n"
    "  -c 'CMD; CMD'  run the commands and exit; piped input does the same\n"
    "  -f SCRIPT      run the commands in a file and exit\n"
    "  --plain        a line-by-line prompt in place of the explorer\n"
    "  --json         print one JSON object for each command\n"
    "  --ascii        draw without braille or box characters\n"
    "  --help         show this\n"
    "  --version      show the version\n"
    "\n"
    "Example:  netaug-tui graph.txt -c 'cuts; solve; export figure.png'\n"
    "Commands: netaug-tui -c help\n"
    "Exit status: 0 done, 1 a command failed, 2 wrong usage, 3 the answer is no,\n"
    "130 interrupted.\n";

typedef struct {
    const char *text;
    bool is_file;
} Batch;

typedef struct {
    int plain, json, ascii, help, version;
    LIST(Batch) batches;
    Text load; /* the command that loads FILE */
} Arguments;

static bool refuse_option(const char *word, const struct option *options, Error *error) {
    const char *name = word + strspn(word, "-");
    Suggestion suggestion = suggestion_for(name);
    for (; options->name; options++)
        suggestion_offer(&suggestion, options->name);
    return FAIL(error, "unknown option '%.60s'%s", word,
                *suggestion.hint ? suggestion.hint : "; see netaug-tui --help");
}

static bool read_file_argument(int count, char *const *words, Text *load, Error *error) {
    for (int i = 0; i < count; i++) {
        const char *value = i ? strchr(words[i], '=') : NULL;
        if (i && !value)
            return FAIL(error,
                        "only one FILE can be opened; commands go after -c, as in -c '%.60s'",
                        words[i]);
        if (i)
            text_add(load, " %.*s", (int)(value + 1 - words[i]), words[i]);
        else
            text_add(load, "load ");
        text_add_word(load, i ? value + 1 : words[i]);
    }
    return true;
}

static bool read_arguments(int count, char **words, Arguments *arguments, Error *error) {
    const struct option options[] = {
        {"plain", no_argument, &arguments->plain, 1},
        {"json", no_argument, &arguments->json, 1},
        {"ascii", no_argument, &arguments->ascii, 1},
        {"help", no_argument, &arguments->help, 1},
        {"version", no_argument, &arguments->version, 1},
        {0},
    };
    for (int letter; (letter = getopt_long(count, words, ":c:f:h", options, NULL)) != -1;) {
        if (letter == ':')
            return FAIL(error, "-%c needs %s", optopt,
                        optopt == 'c' ? "commands" : "a script file");
        if (letter == '?')
            return refuse_option(optopt > ' ' ? (char[]){'-', (char)optopt, '\0'}
                                              : words[optind - 1],
                                 options, error);
        if (letter == 'c' || letter == 'f')
            PUSH(arguments->batches, (Batch){optarg, letter == 'f'});
        arguments->help |= letter == 'h';
    }
    return read_file_argument(count - optind, words + optind, &arguments->load, error);
}

static ExitCode run_script_file(Shell *shell, const char *path) {
    if (strcmp(path, "-") == 0)
        return repl_run_piped(shell);
    Text script = {0};
    Result refusal = {.command = "source", .failed = true, .code = EXIT_FAILED};
    if (!read_script(path, &script, &refusal.error)) {
        shell->front.report(shell->front.context, &refusal);
        return EXIT_FAILED;
    }
    const ExitCode code = shell_run_script(shell, text_string(&script), path, 1);
    text_free(&script);
    return code;
}

static ExitCode run_batches(Shell *shell, const Arguments *arguments) {
    ExitCode worst = EXIT_DONE;
    for (int32_t i = 0; i < arguments->batches.count && !ends_run(worst); i++) {
        const Batch batch = arguments->batches.items[i];
        const ExitCode code =
            batch.is_file ? run_script_file(shell, batch.text) : shell_run(shell, batch.text);
        worst = code == EXIT_DONE ? worst : code;
    }
    return worst;
}

static ExitCode run_in_lines(Shell *shell, const Arguments *arguments, bool interactive) {
    const char *terminal = getenv("TERM");
    Printer printer = {.json = arguments->json,
                       .ascii = arguments->ascii,
                       .only_trouble = arguments->json,
                       .progress =
                           isatty(STDERR_FILENO) && terminal && strcmp(terminal, "dumb") != 0};
    shell->front = (Front){printer_report, printer_watch, printer_progress, &printer, interactive};
    ExitCode code = shell_run(shell, text_string(&arguments->load));
    printer.only_trouble = false;
    if (code == EXIT_DONE && interactive)
        repl_run(shell);
    else if (code == EXIT_DONE)
        code = arguments->batches.count ? run_batches(shell, arguments) : repl_run_piped(shell);
    shell->front = (Front){0};
    return code;
}

static ExitCode run(const Arguments *arguments) {
    const bool interactive = !arguments->batches.count && isatty(STDIN_FILENO);
    signals_install(interactive);
    Shell shell = {.json = arguments->json, .interrupt = &signals.interrupt};
    workspace_init(&shell.workspace);
    const bool full_screen =
        interactive && !arguments->plain && !arguments->json && explorer_is_possible();
    const ExitCode code =
        full_screen ? explorer_run(&shell, text_string(&arguments->load), arguments->ascii)
                    : run_in_lines(&shell, arguments, interactive);
    workspace_free(&shell.workspace);
    return code;
}

static void *allocate(size_t size) {
    return memory_resize(NULL, size, 1);
}

int main(int count, char **words) {
    setlocale(LC_CTYPE, ""); /* and no more: numbers keep their decimal point */
    json_set_alloc_funcs(allocate, free);
    Arguments arguments = {0};
    Result refusal = {.command = "", .failed = true};
    ExitCode code = EXIT_DONE;
    if (!read_arguments(count, words, &arguments, &refusal.error)) {
        printer_report(&(Printer){0}, &refusal);
        code = EXIT_USAGE;
    } else if (arguments.help || arguments.version) {
        fputs(arguments.help ? USAGE : "netaug-tui " VERSION "\n", stdout);
    } else {
        code = run(&arguments);
    }
    LIST_FREE(arguments.batches);
    text_free(&arguments.load);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fputs("error: the results could not be written to standard output\n", stderr);
        code = EXIT_FAILED;
    }
    return (int)code;
}
