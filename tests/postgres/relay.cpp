#include "tests/postgres/relay.h"

#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <stdexcept>
#include <string>

namespace lotgate::test {
namespace {

sockaddr_in loopbackAt(int port) {
    return {.sin_family = AF_INET,
            .sin_port = htons(static_cast<std::uint16_t>(port)),
            .sin_addr = {htonl(INADDR_LOOPBACK)}};
}

std::string received(int socket) {
    std::string bytes(65536, '\0');
    bytes.resize(std::max<ssize_t>(0, read(socket, bytes.data(), bytes.size())));
    return bytes;
}

} // namespace

Relay::Relay(int serverPort) : serverPort_(serverPort), listener_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    sockaddr_in address = loopbackAt(0);
    socklen_t size = sizeof address;
    if (listener_ < 0 || bind(listener_, reinterpret_cast<sockaddr*>(&address), size) != 0 ||
        listen(listener_, 4) != 0 || getsockname(listener_, reinterpret_cast<sockaddr*>(&address), &size) != 0) {
        throw std::runtime_error("the relay cannot listen");
    }
    port_ = ntohs(address.sin_port);
    thread_ = std::jthread([this](const std::stop_token& stop) {
        for (pollfd waiting{listener_, POLLIN}; !stop.stop_requested();) {
            if (const int client = poll(&waiting, 1, 20) > 0 ? accept4(listener_, nullptr, nullptr, SOCK_CLOEXEC) : -1;
                client >= 0) {
                serve(client, stop);
                close(client);
            }
        }
    });
}

Relay::~Relay() {
    thread_ = {};
    close(listener_);
}

void Relay::cut(Cut when, bool stayDown) {
    staysDown_ = stayDown;
    cut_ = when;
}

void Relay::serve(int client, const std::stop_token& stop) {
    const int server = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (server < 0) {
        return;
    }
    const sockaddr_in address = loopbackAt(serverPort_);
    bool open = !down_ && connect(server, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
    std::array<pollfd, 2> ends{{{client, POLLIN}, {server, POLLIN}}};
    while (open && !stop.stop_requested() && poll(ends.data(), ends.size(), 20) >= 0) {
        const bool fromClient = ends[0].revents != 0;
        if (!fromClient && ends[1].revents == 0) {
            continue;
        }
        const std::string bytes = received(fromClient ? client : server);
        const bool commits = fromClient && bytes.ends_with(std::string("COMMIT") + '\0') && bytes.size() < 16;
        const Cut when = commits ? cut_.exchange(Cut::Never) : Cut::Never;
        if (when != Cut::BeforeCommit) {
            send(fromClient ? server : client, bytes.data(), bytes.size(), MSG_NOSIGNAL);
        }
        if (when == Cut::AfterCommit) {
            received(server);
        }
        down_ = when != Cut::Never && staysDown_;
        open = !bytes.empty() && when == Cut::Never;
    }
    close(server);
}

} // namespace lotgate::test
