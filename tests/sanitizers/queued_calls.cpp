// Qt is not instrumented, so ThreadSanitizer cannot see that a queued call runs after it was sent, and is deleted after
// it ran. This tells it of that order and of no other: the linker sends every invokeMethod(), and every job for
// a thread pool, through here.

#include <QObject>
#include <QThreadPool>
#include <sanitizer/tsan_interface.h>

using Slot = QtPrivate::QSlotObjectBase;

namespace {

class OrderedCall : public Slot {
public:
    explicit OrderedCall(Slot* inner) : Slot(&OrderedCall::handle), inner_(inner) { __tsan_release(this); }

private:
    static void handle(int operation, Slot* slot, QObject* receiver, void** arguments, bool* /*equal*/) {
        __tsan_acquire(slot);
        auto* const self = static_cast<OrderedCall*>(slot);
        if (operation == Call) {
            self->inner_->call(receiver, arguments);
            __tsan_release(self);
        } else if (operation == Destroy) {
            self->inner_->destroyIfLastRef();
            delete self;
        }
    }

    Slot* inner_;
};

} // namespace

bool queueInQt(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result) asm("__real_" LOTGATE_INVOKE);
bool queueInOrder(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result) asm("__wrap_" LOTGATE_INVOKE);

bool queueInOrder(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result) {
    return queueInQt(receiver, new OrderedCall(slot), type, result);
}

using Job = std::function<void()>;

void startInQt(QThreadPool* pool, Job job, int priority) asm("__real_" LOTGATE_START);
void startInOrder(QThreadPool* pool, Job job, int priority) asm("__wrap_" LOTGATE_START);

void startInOrder(QThreadPool* pool, Job job, int priority) {
    auto* const waiting = new Job(std::move(job));
    __tsan_release(waiting);
    const auto ordered = [waiting] {
        __tsan_acquire(waiting);
        (*std::unique_ptr<Job>(waiting))();
    };
    startInQt(pool, ordered, priority);
}
