#pragma once

#include "app/bench/cycle/cycle.h"
#include "app/cli/command.h"

/// What the commands that use a live camera have in common.
namespace lotgate::cli {

/// --camera and its controls, and the fixture's --port, --bus and --slow, followed by the command's own.
std::vector<Parameter> rigParameters(Parameter::Kind port, const std::vector<Parameter>& own);

/// With no specification it has a camera only. A wholly simulated one does not wait for real time to pass.
bench::Rig rigOf(Call& call, std::shared_ptr<const Specification> specification);

std::shared_ptr<const Specification> specificationOf(Call& call);

/// The pictures that --frame names. Throws Refusal.
std::vector<bench::FrameFile> frameFilesOf(const Call& call, DisplayKind kind);

/// A line for the person who waits. It goes to standard error, so that standard output holds only the result.
void tell(const std::string& line);

/// Tells the person at a camera that saves files when to take each picture.
void askForPicture(const bench::CycleStep& step);

/// A line for each, each starting "Warning:".
std::string warningsText(const std::vector<std::string>& warnings);

} // namespace lotgate::cli
