#include "fixtures/bridge/endpoint.h"
#include "fixtures/transport/link.h"
#include "inspection/core/errors.h"
#include "tests/fuzz/targets/targets.h"

#include <deque>

namespace lotgate::test {
namespace {

using fixture::Bytes;

/// A board with sound rails and no module, whose clock runs fast so that no program takes long.
struct FuzzedBoard {
    using Pause = std::uint16_t;
    static constexpr std::uint16_t briefPulseNs = 125;

    static void setControl(std::uint8_t /*levels*/) {}
    static void setData(std::uint8_t /*levels*/) {}
    static void driveData(bool /*driven*/) {}
    static Pause pauseOf(std::uint16_t nanoseconds) { return nanoseconds; }
    static void pause(Pause /*duration*/) {}
    static void briefPause() {}
    static void startHold(std::uint16_t /*microseconds*/) {}
    static void finishHold() {}

    std::uint8_t readData() const { return static_cast<std::uint8_t>(clock); }
    std::uint16_t milliseconds() { return clock += 5; }

    void setSwitches(std::uint8_t levels) {
        requireInvariant((levels & bridge::switches::supply5V) == 0 || (levels & bridge::switches::supplyTft) == 0,
                         "the two sockets are never powered at once");
    }

    static bool readSensor(std::uint8_t /*address*/, std::uint8_t pointer, std::uint16_t& value) {
        // 3 V in steps of 4 mV from bit 3, and 1 mA.
        value = pointer == bridge::sensor::busRegister ? 750 << 3 : 100;
        return true;
    }

    void send(std::uint8_t byte) {
        requireInvariant(replies.take(byte) != bridge::Arrival::Damaged, "the bridge sends only sound frames");
    }

    std::uint16_t clock = 0;
    bridge::FrameReader<3 + bridge::resultCapacity> replies;
};

/// Gives the next piece for each frame that is sent.
class ScriptedTransport : public fixture::Transport {
public:
    explicit ScriptedTransport(std::deque<Bytes> pieces) : pieces_(std::move(pieces)) {}

    std::string name() const override { return "script"; }
    bool isSimulated() const override { return true; }
    void send(const Bytes& /*bytes*/) override { isAsked_ = true; }
    std::chrono::nanoseconds now() const override { return now_; }

    Bytes receive(std::chrono::milliseconds patience) override {
        now_ += patience;
        Bytes piece;
        if (isAsked_ && !pieces_.empty()) {
            piece = std::move(pieces_.front());
            pieces_.pop_front();
        }
        return piece;
    }

private:
    std::deque<Bytes> pieces_;
    std::chrono::nanoseconds now_{};
    bool isAsked_ = false;
};

/// Each piece is led by its length, in steps of 8 from 128 on so as to pass the capacity of a frame.
std::deque<Bytes> framesOf(std::string_view bytes) {
    std::deque<Bytes> frames;
    while (!bytes.empty()) {
        const std::size_t lead = static_cast<unsigned char>(bytes.front());
        const std::string_view piece = bytes.substr(1, lead < 128 ? lead : (lead - 112) * 8);
        bytes.remove_prefix(piece.size() + 1);
        const Bytes payload(piece.begin(), piece.end());
        Bytes& frame = frames.emplace_back();
        bridge::FrameReader<1200> reader;
        bridge::Arrival arrival = bridge::Arrival::Nothing;
        bridge::sendFrame(payload.data(), static_cast<std::uint16_t>(payload.size()), [&](std::uint8_t byte) {
            frame.push_back(byte);
            arrival = reader.take(byte);
        });
        requireInvariant(payload.size() < 2 || (arrival == bridge::Arrival::Frame &&
                                                Bytes(reader.bytes(), reader.bytes() + reader.size()) == payload),
                         "a frame reads back as it was sent");
    }
    return frames;
}

void feedBothEnds(const std::deque<Bytes>& pieces) {
    FuzzedBoard board;
    bridge::Endpoint<FuzzedBoard> endpoint(board);
    endpoint.start();
    for (const Bytes& piece : pieces) {
        for (const std::uint8_t byte : piece) {
            endpoint.receive(byte);
        }
        endpoint.watchSilence();
    }
    try {
        fixture::Link link(std::make_shared<ScriptedTransport>(pieces), {});
        for (int program = 0; program < 3; ++program) {
            link.run({}, {});
        }
    } catch (const Fault& fault) {
        requireInvariant(std::string_view(fault.what()).starts_with("the bridge on script"), "a fault names the port");
    }
}

} // namespace

void fuzzBridge(std::string_view bytes) {
    feedBothEnds({Bytes(bytes.begin(), bytes.end())});
    feedBothEnds(framesOf(bytes));
}

} // namespace lotgate::test
