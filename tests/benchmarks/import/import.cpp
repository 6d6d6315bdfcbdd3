// Whole runs of `lotgate-cli lot import`, with their peak memory: files of growing size, and files past each limit.

#include "tests/support/files.h"
#include "tests/workbooks/workbooks.h"

#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <functional>

namespace {

using namespace lotgate::test;

struct Outcome {
    int status = -1;
    double megabytes = 0;
};

Outcome inChild(const std::function<void()>& work) {
    const pid_t child = fork();
    if (child == 0) {
        work();
        _exit(0);
    }
    int status = 0;
    rusage usage{};
    wait4(child, &status, 0, &usage);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, static_cast<double>(usage.ru_maxrss) / 1024};
}

Outcome runImport(const ScratchFolder& folder) {
    return inChild([&] {
        const int nowhere = open("/dev/null", O_WRONLY);
        dup2(nowhere, STDOUT_FILENO);
        dup2(nowhere, STDERR_FILENO);
        execl(LOTGATE_CLI, LOTGATE_CLI, "lot", "import", folder.path("file").c_str(), "--db",
              folder.path("lots.db").c_str(), nullptr);
        _exit(1);
    });
}

/// Five lines a receipt, from 50 suppliers, with German dates and numbers. Row 0 is the headings.
std::vector<std::string> cellsOf(int row) {
    using std::to_string;
    if (row == 0) {
        return {"Receipt", "Line", "Date", "Supplier", "Part", "Lot", "Quantity"};
    }
    const int receipt = row / 5;
    return {"GR-" + to_string(receipt),
            to_string((row % 5) + 1),
            to_string((receipt % 28) + 1) + "." + to_string((receipt % 12) + 1) + ".2026",
            "Größe " + to_string(receipt % 50),
            row % 2 == 0 ? "T20B01" : "WC1602A-FTNLWHC06",
            "00" + to_string(row * 7919L % 1000003),
            to_string((row % 9) + 1) + ".200,000"};
}

std::string textFile(int rows) {
    std::string text;
    for (int row = 0; row <= rows; ++row) {
        for (const std::string& cell : cellsOf(row)) {
            text.append(cell).append(";");
        }
        text.back() = '\n';
    }
    return text;
}

std::string workbookFile(int rows) {
    std::string xml;
    for (int row = 0; row <= rows; ++row) {
        xml += rowXml(cellsOf(row));
    }
    return WorkbookXml{{{"Receipts", xml}}}.bytes();
}

std::string repeated(const std::string& piece, std::size_t times) {
    std::string text;
    for (; times != 0; --times) {
        text += piece;
    }
    return text;
}

enum class Expect { Added, Present, Refused };

void add(const std::string& name, Expect expect, const std::function<std::string()>& contents) {
    const auto measure = [=](benchmark::State& state) {
        const ScratchFolder folder;
        // Made in another process, since a child's peak memory starts from its parent's.
        inChild([&] { folder.write("file", contents()); });
        if (expect == Expect::Present) {
            runImport(folder);
        }
        while (state.KeepRunning()) {
            const Outcome outcome = runImport(folder);
            state.counters["peak_MB"] = outcome.megabytes;
            if (outcome.status != (expect == Expect::Refused ? 2 : 0)) {
                state.SkipWithError("the import ended with the wrong status");
            }
        }
    };
    benchmark::RegisterBenchmark(name.c_str(), measure)->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);
}

} // namespace

int main(int argc, char** argv) {
    for (const int rows : {25'000, 50'000, 100'000, 200'000}) {
        add("text/" + std::to_string(rows), Expect::Added, [=] { return textFile(rows); });
    }
    add("xlsx/100000", Expect::Added, [] { return workbookFile(100'000); });
    add("again/100000", Expect::Present, [] { return textFile(100'000); });
    add("past/file-size", Expect::Refused, [] { return std::string(std::size_t{65} << 20U, 'x'); });
    add("past/rows", Expect::Refused, [] { return textFile(500'000); });
    add("past/cells", Expect::Refused, [] { return repeated(repeated("1,", 100) + "\n", 100'001); });
    add("past/unpacked-size", Expect::Refused, [] {
        return WorkbookXml{{{"Blank", std::string(std::size_t{513} << 20U, ' ')}}}.bytes();
    });
    add("past/text", Expect::Refused, [] {
        const std::string row = rowXml({R"(<c t="s"><v>0</v></c>)"});
        return WorkbookXml{{{"Echo", repeated(row, 5000)}}, "<si><t>" + std::string(30'000, 'x') + "</t></si>"}.bytes();
    });
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
