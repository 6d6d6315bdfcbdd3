// Whole runs of lotgate-cli, from start to exit, beside a program that does nothing.

#include "tests/qt/process.h"
#include "tests/support/files.h"

#include <benchmark/benchmark.h>

namespace {

void add(const char* name, const QString& program, const QStringList& arguments) {
    const auto measure = [=](benchmark::State& state) {
        while (state.KeepRunning()) {
            if (lotgate::test::runProgram(program, arguments).status != 0) {
                state.SkipWithError("the command failed");
            }
        }
    };
    benchmark::RegisterBenchmark(name, measure)->UseRealTime()->Unit(benchmark::kMillisecond);
}

} // namespace

int main(int argc, char** argv) {
    const lotgate::test::ScratchFolder folder;
    const QString database = QString::fromStdString(folder.path("lots.db").string());
    lotgate::test::runProgram(LOTGATE_CLI, {"lot", "add", "--part", "T20B01", "--supplier", "S", "--lot", "L",
                                            "--quantity", "500", "--db", database});
    add("true", "true", {});
    add("plan --aql", LOTGATE_CLI, {"plan", "--lot-size", "1200", "--aql", "0.65"});
    add("plan --part", LOTGATE_CLI, {"plan", "--lot-size", "1200", "--part", "T20B01", "--db", database});
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
