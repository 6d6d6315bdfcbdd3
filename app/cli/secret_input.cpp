#include "app/cli/secret_input.h"

#include "inspection/core/errors.h"
#include "inspection/core/file.h"
#include "inspection/core/text.h"

#include <termios.h>
#include <unistd.h>

#include <iostream>

namespace lotgate::cli {
namespace {

std::string firstLineOf(std::string_view text) {
    text = withoutByteOrderMark(text);
    return std::string(text.substr(0, text.find_first_of("\r\n")));
}

std::string nextLineOfInput() {
    std::string line;
    for (char letter = 0; line.size() < 4096 && read(STDIN_FILENO, &letter, 1) == 1 && letter != '\n';) {
        line += letter;
    }
    return firstLineOf(line);
}

} // namespace

std::string secretIn(const std::filesystem::path& file) {
    if (file == "-") {
        return nextLineOfInput();
    }
    try {
        return firstLineOf(readFile(file, 1));
    } catch (const Refusal&) {
        // Its name is not repeated: it may be the secret itself, given by mistake.
        throw Refusal("the file with the secret cannot be read");
    }
}

bool hasTerminal() {
    return isatty(STDIN_FILENO) != 0;
}

std::string askForSecret(const std::string& prompt) {
    termios usual{};
    tcgetattr(STDIN_FILENO, &usual);
    termios quiet = usual;
    // Ctrl+C ends the line instead of the program, so that the echo is switched on again first.
    quiet.c_lflag &= ~static_cast<tcflag_t>(ECHO | ISIG);
    quiet.c_cc[VEOL] = usual.c_cc[VINTR];
    tcsetattr(STDIN_FILENO, TCSANOW, &quiet);
    std::cerr << prompt << std::flush;
    std::string line(4096, '\0');
    line.resize(std::max<ssize_t>(0, read(STDIN_FILENO, line.data(), line.size())));
    tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    std::cerr << '\n';
    if (!line.ends_with('\n')) {
        throw Refusal("no secret was given");
    }
    return firstLineOf(line);
}

} // namespace lotgate::cli
