#include "protocols/ethercat/slave/mailbox.h"

#include "protocols/base/co_try.h"
#include "protocols/ethercat/slave/code_words.h"
#include "protocols/ethercat/slave/polling.h"
#include "protocols/ethercat/slave/registers.h"

namespace servodesk::ethercat {
namespace {

constexpr std::size_t kMailHeaderBytes = 6;
constexpr std::size_t kSmallestMailbox = 16;
constexpr unsigned kErrorMail = 0;
constexpr unsigned kCoeMail = 3;
constexpr unsigned kEmergencyService = 1;

constexpr std::uint16_t kMailInActivation = esc::syncManagerAt(1) + 6;
constexpr unsigned kMailboxFull = 0x08;
constexpr unsigned kRepeatBit = 0x02;

constexpr int kMailAttempts = 3;
constexpr int kMostMailsADrain = 32;
constexpr std::chrono::milliseconds kRepeatPatience{200};
/// For the reply that a posted message may get.
constexpr std::chrono::milliseconds kPostedPatience{20};
/// For a reply to show that a read whose frame was lost did arrive.
constexpr Nanoseconds kDoubtPatience = std::chrono::milliseconds(200);

unsigned typeOfMail(const Bytes& mail) {
    return mail[5] & 0x0FU;
}

Error mailboxError(std::size_t position, const Bytes& mail) {
    const std::vector<CodeWords> table{
        {1, Text::tr("its header is malformed")},
        {2, Text::tr("the slave does not have this protocol")},
        {3, Text::tr("its channel is invalid")},
        {4, Text::tr("the slave does not have this service")},
        {5, Text::tr("the protocol's header is invalid")},
        {6, Text::tr("it is too short")},
        {7, Text::tr("the slave is out of memory")},
        {8, Text::tr("its length is wrong")},
        {9, Text::tr("the slave is still busy with another")},
    };
    const std::uint16_t code =
        mail.size() >= kMailHeaderBytes + 4 ? load<std::uint16_t>(mail, kMailHeaderBytes + 2) : 0;
    return {Cause::Rejected, Text::tr("The mailbox of slave %1 refuses the request (%2).")
                                 .arg(position, withCode(code, 4, wordsFor(code, table)))};
}

Error mailLost(std::size_t position) {
    return {Cause::Timeout,
            Text::tr("The frames for the mailbox of slave %1 keep getting lost.").arg(position)};
}

}  // namespace

Mailbox::Mailbox(SlaveLink slave, const SlaveDescription& description, OnEmergency onEmergency)
    : slave_(slave), patience_(description.mailboxPatience), onEmergency_(std::move(onEmergency)) {
    if (description.hasMailbox()) {
        out_ = description.syncManagers[0];
        in_ = description.syncManagers[1];
    }
}

Result<> Mailbox::checkUsable() const {
    if (out_.length == 0) {
        return fail(Cause::Refused, Text::tr("Slave %1 has no mailbox.").arg(position()));
    }
    if (std::min(out_.length, in_.length) < kSmallestMailbox ||
        std::max(out_.length, in_.length) > kMostDatagramData) {
        return fail(Cause::Refused,
                    Text::tr("Slave %1 claims mailboxes of %2 and %3 bytes; %4 to %5 are possible.")
                        .arg(position(), out_.length, in_.length, kSmallestMailbox, kMostDatagramData));
    }
    return {};
}

std::size_t Mailbox::room() const {
    return out_.length - kMailHeaderBytes;
}

void Mailbox::restart() {
    isInStep_ = false;
    replyOwedUntil_ = {};
    lastMail_.clear();
}

Error Mailbox::silence() const {
    return {Cause::Timeout, Text::tr("The mailbox of slave %1 gave no answer within %2 s.")
                                .arg(position(), toSeconds(patience_))};
}

Task<Result<Mailbox::Status>> Mailbox::readStatus() {
    CO_TRY_VALUE(registers, slave_.read(esc::kSyncManagers, 2 * esc::kSyncManagerBytes));
    // Either side can switch a sync manager off.
    if ((registers[6] & registers[14] & 1U) == 0 || ((registers[7] | registers[15]) & 1U) != 0) {
        co_return fail(Cause::Rejected,
                       Text::tr("The mailbox of slave %1 is off, as it is in INIT.").arg(position()));
    }
    co_return Status{(registers[5] & kMailboxFull) != 0, (registers[13] & kMailboxFull) != 0, registers[14],
                     (registers[15] & kRepeatBit) != 0};
}

Task<bool> Mailbox::takesMail() {
    const Result<Status> status = co_await readStatus();
    co_return status && !status->isRequestWaiting && scheduler().now() >= replyOwedUntil_;
}

/// False if the slave takes no notice, as some do.
Task<Result<bool>> Mailbox::askForRepeat(Status status) {
    const auto toggled = static_cast<std::uint8_t>(status.activation ^ kRepeatBit);
    CO_TRY(slave_.write(kMailInActivation, bytesOf(toggled)));
    Polling polling(scheduler(), kRepeatPatience);
    do {
        CO_TRY_VALUE(now, readStatus());
        if (now.repeatAcknowledgement == ((toggled & kRepeatBit) != 0) && now.hasMail) {
            co_return true;
        }
        co_await polling.pause();
    } while (polling.goesOn());
    co_return false;
}

/// Reading empties the mailbox, so a lost frame cannot just be sent again.
Task<Result<Mailbox::Mail>> Mailbox::takeMail() {
    const Mail previous = std::exchange(lastMail_, Mail());
    const std::vector<Datagram> reading(1, slave_.reading(in_.start, in_.length));
    bool mayBePrevious = false;
    for (int attempt = 0; attempt < kMailAttempts; ++attempt) {
        const Task<Result<std::vector<Datagram>>> sending = slave_.port().transact(reading);
        const Result<std::vector<Datagram>> reply = co_await sending;
        if (reply && reply->front().workingCounter == 0) {
            co_return Mail();
        }
        if (reply) {
            Mail mail = reply->front().data;
            const std::size_t size = kMailHeaderBytes + load<std::uint16_t>(mail);
            if (size > mail.size()) {
                co_return fail(
                    Cause::Damaged,
                    Text::tr("Slave %1 sent mail that is longer than its mailbox.").arg(position()));
            }
            mail.resize(size);
            lastMail_ = mail;
            co_return mayBePrevious&& mail == previous ? Mail() : mail;
        }
        if (reply.error().cause != Cause::Timeout) {
            co_return fail(reply.error());
        }
        // If it is empty, our mail was lost. If it is full, that is either ours or the next, and a repeat
        // brings the one before it: safe only if we would know that one again.
        CO_TRY_VALUE(status, readStatus());
        if (!status.hasMail || !previous.empty()) {
            CO_TRY_VALUE(isRepeated, askForRepeat(status));
            if (!isRepeated && !status.hasMail) {
                co_return fail(Cause::Timeout,
                               Text::tr("Mail from slave %1 was lost on the wire, and the slave "
                                        "does not repeat it.")
                                   .arg(position()));
            }
            mayBePrevious = mayBePrevious || (isRepeated && status.hasMail);
        }
    }
    co_return fail(mailLost(position()));
}

bool Mailbox::passOnEmergency(const Mail& mail) const {
    if (mail.size() < kMailHeaderBytes + 2 || typeOfMail(mail) != kCoeMail ||
        mail[kMailHeaderBytes + 1] >> 4U != kEmergencyService) {
        return false;
    }
    onEmergency_(Bytes(mail.begin() + kMailHeaderBytes, mail.end()));
    return true;
}

Task<Result<>> Mailbox::drain() {
    for (int taken = 0; taken < kMostMailsADrain; ++taken) {
        CO_TRY_VALUE(status, readStatus());
        if (!status.hasMail) {
            break;
        }
        CO_TRY_VALUE(mail, takeMail());
        passOnEmergency(mail);
    }
    co_return Result<>{};
}

/// Waits until the slave has taken all our mail, and we all of its.
Task<Result<>> Mailbox::makeWay() {
    Polling polling(scheduler(), patience_ + std::max(replyOwedUntil_ - scheduler().now(), Nanoseconds(0)));
    do {
        CO_TRY_VALUE(status, readStatus());
        if (status.hasMail) {
            CO_TRY_VALUE(mail, takeMail());
            if (!mail.empty() && !passOnEmergency(mail) && typeOfMail(mail) == kCoeMail) {
                replyOwedUntil_ = {};
            }
        } else if (!status.isRequestWaiting && scheduler().now() >= replyOwedUntil_) {
            co_return Result<>{};
        } else {
            co_await polling.pause();
        }
    } while (polling.goesOn());
    co_return fail(silence());
}

Mailbox::Mail Mailbox::wrap(const Bytes& message) {
    count_ = static_cast<std::uint8_t>(count_ % 7 + 1);
    // The whole mailbox, since only its last byte hands it over.
    Mail mail(out_.length);
    store(mail, 0, static_cast<std::uint16_t>(message.size()));
    mail[5] = static_cast<std::uint8_t>(kCoeMail | unsigned{count_} << 4U);
    std::ranges::copy(message, mail.begin() + kMailHeaderBytes);
    return mail;
}

/// False if the frame was lost, on its way out or back.
Task<Result<bool>> Mailbox::put(Mail mail) {
    const std::vector<Datagram> writing(1, slave_.writing(out_.start, std::move(mail)));
    const Task<Result<std::vector<Datagram>>> sending = slave_.port().transact(writing);
    const Result<std::vector<Datagram>> reply = co_await sending;
    if (!reply && reply.error().cause != Cause::Timeout) {
        co_return fail(reply.error());
    }
    if (reply && reply->front().workingCounter != 1) {
        // It was empty before, so if it is full now, it holds an earlier attempt.
        CO_TRY_VALUE(status, readStatus());
        co_return status.isRequestWaiting;
    }
    co_return reply.has_value();
}

Task<Result<>> Mailbox::post(Bytes message) {
    CO_TRY(makeWay());
    const Mail mail = wrap(message);
    isInStep_ = false;
    for (int attempt = 0; attempt < kMailAttempts && !isInStep_; ++attempt) {
        CO_TRY_VALUE(hasArrived, put(mail));
        isInStep_ = hasArrived;
    }
    replyOwedUntil_ = scheduler().now() + kPostedPatience;
    co_return isInStep_ ? Result<>() : fail(mailLost(position()));
}

/// A slave drops mail with the count that it saw last, perhaps from an earlier master. So the first mail is
/// one whose answer we do not need: a read of the device type.
Task<Result<>> Mailbox::getInStep() {
    if (!isInStep_) {
        CO_TRY(post({0x00, 0x20, 0x40, 0x00, 0x10, 0x00, 0, 0, 0, 0}));
    }
    co_return Result<>{};
}

Task<Result<std::optional<Bytes>>> Mailbox::awaitReply(IsReply isReply, Nanoseconds patience) {
    Polling polling(scheduler(), patience);
    do {
        CO_TRY_VALUE(status, readStatus());
        if (!status.hasMail) {
            co_await polling.pause();
            continue;
        }
        const Result<Mail> mail = co_await takeMail();
        if (!mail || (!mail->empty() && typeOfMail(*mail) == kErrorMail)) {
            replyOwedUntil_ = {};
            co_return fail(mail ? mailboxError(position(), *mail) : mail.error());
        }
        if (mail->size() < kMailHeaderBytes + 2 || typeOfMail(*mail) != kCoeMail || passOnEmergency(*mail)) {
            continue;
        }
        if (Bytes message(mail->begin() + kMailHeaderBytes, mail->end()); isReply(message)) {
            replyOwedUntil_ = {};
            co_return std::optional(std::move(message));
        }
    } while (polling.goesOn());
    co_return std::optional<Bytes>();
}

Task<Result<Bytes>> Mailbox::receive(IsReply isReply) {
    replyOwedUntil_ = scheduler().now() + patience_;
    CO_TRY_VALUE(reply, awaitReply(isReply, patience_));
    if (!reply) {
        co_return fail(silence());
    }
    co_return *reply;
}

Task<Result<Bytes>> Mailbox::exchange(Bytes request, IsReply isReply, bool writes) {
    CO_TRY(getInStep());
    CO_TRY(makeWay());
    const Mail mail = wrap(request);
    isInStep_ = false;
    for (int attempt = 0; attempt < kMailAttempts; ++attempt) {
        replyOwedUntil_ = scheduler().now() + patience_;
        CO_TRY_VALUE(hasArrived, put(mail));
        if (hasArrived) {
            isInStep_ = true;
            Result<Bytes> reply = co_await receive(isReply);
            co_return reply;
        }
        // The same count makes a slave drop a second copy. Not all look at it, so see first if it answers.
        CO_TRY_VALUE(reply, awaitReply(isReply, writes ? patience_ : kDoubtPatience));
        if (reply) {
            isInStep_ = true;
            co_return *reply;
        }
    }
    co_return fail(mailLost(position()));
}

}  // namespace servodesk::ethercat
