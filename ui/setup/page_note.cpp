#include "ui/setup/page_note.h"

#include <algorithm>

#include "ui/fields/controls.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {
namespace {

bool lacksAddressOrCode(const ParameterRef& parameter) {
    return !parameter->address ||
           std::ranges::any_of(parameter->choices, [](const Choice& choice) { return !choice.code; });
}

}  // namespace

PageNote::PageNote(Device& device, std::function<void()> openAddressMap)
    : DeviceView(device, {}),
      access_(new Remark),
      unknown_(new Remark),
      link_(new LinkButton(tr("Open the address map"))) {
    setObjectName("page_note");
    link_->setObjectName("open_address_map");
    unknown_->setWordWrap(false);
    QHBoxLayout* row = rowOf({});
    row->addWidget(access_, 1);
    row->addStretch();
    row->addWidget(unknown_);
    row->addWidget(link_);
    setLayout(row);
    connect(link_, &LinkButton::clicked, this, std::move(openAddressMap));
}

void PageNote::explain(const QWidget* page) {
    page_ = page;
    refresh();
}

std::vector<ParameterRef> PageNote::shownParameters() const {
    std::vector<ParameterRef> parameters;
    if (page_ == nullptr) {
        return parameters;
    }
    for (const QWidget* child : page_->findChildren<QWidget*>()) {
        if (const auto* view = dynamic_cast<const DeviceView*>(child)) {
            for (const std::string& name : view->names()) {
                parameters.push_back(device().dictionary().find(name));
            }
        }
    }
    std::erase(parameters, nullptr);
    return parameters;
}

QString PageNote::whyReadOnly(const std::vector<ParameterRef>& parameters) const {
    if (device().state() == Device::State::Offline) {
        const bool hasLive = std::ranges::any_of(parameters, [](const ParameterRef& parameter) {
            return parameter->kind != ParameterKind::Setting;
        });
        return hasLive ? tr("Offline: live values and commands need a connected drive.") : QString();
    }
    for (const ParameterRef& parameter : parameters) {
        if (parameter->kind != ParameterKind::Live && checkUsable(device(), parameter->name)) {
            const Result<> writable = device().checkWritable(parameter->name);
            return writable ? QString() : qt(writable.error().message);
        }
    }
    return {};
}

void PageNote::refresh() {
    const std::vector<ParameterRef> parameters = shownParameters();
    const bool needsMap =
        device().state() == Device::State::Connected && std::ranges::any_of(parameters, lacksAddressOrCode);
    access_->say(whyReadOnly(parameters), Look::Note);
    unknown_->say(needsMap ? tr("What is greyed out has no public address or code.") : QString(),
                  Look::Muted);
    link_->setVisible(needsMap);
}

}  // namespace servodesk::ui
