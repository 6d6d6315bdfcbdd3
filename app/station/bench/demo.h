#pragma once

#include "app/station/station.h"

#include <stop_token>

namespace lotgate {

/// The part of the lot that the demo leaves waiting.
constexpr const char* demoPart = "WC0802D";

struct DemoStep {
    std::string text;
    int done = 0;
    int steps = 0;
};

/// Fills a database of the demo's own: a year of example history, small lots of the five built-in parts taken through
/// the simulated bench, and one lot left waiting. Gives the lots that went through the bench.
/// In a database that the demo has filled before, the history is not laid down again.
/// Throws Refusal, and touches nothing, for the station's own database and for one with real records.
/// Throws bench::Cancelled once a stop is asked for.
std::vector<LotId> runDemo(const std::string& database, Surroundings surroundings,
                           const std::function<void(const DemoStep&)>& report, const std::stop_token& stop = {});

/// Whether the demo has run to its end in this database.
bool hasRunDemo(const std::string& database);

/// Where the window keeps its demo: demo.db beside the default database.
std::string defaultDemoDatabase();

} // namespace lotgate
