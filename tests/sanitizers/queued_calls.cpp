// Qt is not instrumented, so ThreadSanitizer cannot see the lock that orders a queued call after its sender's writes.
// This tells it of that order and of no other: the linker sends every invokeMethod() through here.

#include <QEvent>
#include <QObject>
#include <sanitizer/tsan_interface.h>

using Slot = QtPrivate::QSlotObjectBase;

bool queueInQt(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result) asm("__real_" LOTGATE_INVOKE);
bool queueInOrder(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result) asm("__wrap_" LOTGATE_INVOKE);

bool queueInOrder(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result) {
    __tsan_release(receiver);
    return queueInQt(receiver, slot, type, result);
}

namespace {

bool beforeDelivery(void** arguments) {
    if (static_cast<const QEvent*>(arguments[1])->type() == QEvent::MetaCall) {
        __tsan_acquire(arguments[0]);
    }
    return false;
}

[[maybe_unused]] const bool watchesDeliveries =
    QInternal::registerCallback(QInternal::EventNotifyCallback, beforeDelivery);

} // namespace
