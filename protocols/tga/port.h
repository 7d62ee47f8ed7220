#pragma once

#include "protocols/base/queued_port.h"
#include "protocols/tga/request.h"

namespace servodesk::tga {

/// The one owner of a serial line or CAN adapter.
class Port : public QueuedPort<Request, Answer> {
public:
    using QueuedPort::QueuedPort;
};

class PortHandle : public RemotePort<Port, Request, Answer> {
public:
    using RemotePort::RemotePort;
};

}  // namespace servodesk::tga
