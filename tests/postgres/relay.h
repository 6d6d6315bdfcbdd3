#pragma once

#include <atomic>
#include <thread>

namespace lotgate::test {

/// Passes one connection at a time from a free port of 127.0.0.1 to a test's own server, and can cut it at a COMMIT.
class Relay {
public:
    enum class Cut { Never, BeforeCommit, AfterCommit };

    explicit Relay(int serverPort);
    ~Relay();
    Relay(const Relay&) = delete;
    Relay& operator=(const Relay&) = delete;

    int port() const { return port_; }

    /// For the next commit. With `stayDown`, it then takes no connection until comeBack().
    void cut(Cut when, bool stayDown);
    void comeBack() { down_ = false; }

private:
    void serve(int client, const std::stop_token& stop);

    int serverPort_;
    int listener_;
    int port_ = 0;
    std::atomic<Cut> cut_ = Cut::Never;
    std::atomic<bool> staysDown_ = false;
    std::atomic<bool> down_ = false;
    std::jthread thread_;
};

} // namespace lotgate::test
