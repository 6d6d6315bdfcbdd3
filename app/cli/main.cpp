#include "app/cli/program.h"

int main(int argc, char** argv) {
    return lotgate::cli::run(argc, argv);
}
