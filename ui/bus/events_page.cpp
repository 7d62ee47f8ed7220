#include "ui/bus/events_page.h"

#include <QListWidget>

#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/theme/theme.h"
#include "ui/widgets/empty_page.h"

namespace servodesk::ui {

BusEventsPage::BusEventsPage(const MotionContext& context)
    : BusView(context),
      list_(new QListWidget),
      invitation_(makeEmptyPage(tr("Nothing has happened on the bus yet"),
                                tr("AL codes, emergencies and breaks are listed here, in words."), nullptr,
                                "")),
      unlisted_(bus().events().size()),
      eventCame_(bus().eventCame.connect([this](const ethercat::BusEvent&) { ++unlisted_; })) {
    list_->setObjectName("busEvents");
    list_->setAccessibleName(tr("Events of the bus"));
    list_->setWordWrap(true);
    list_->setResizeMode(QListView::Adjust);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setLayout(columnOf({invitation_, list_}));
}

void BusEventsPage::refresh() {
    const std::deque<BusService::LoggedEvent>& events = bus().events();
    for (unlisted_ = std::min(unlisted_, events.size()); unlisted_ > 0; --unlisted_) {
        const auto& [time, event] = events[events.size() - unlisted_];
        list_->insertItem(0, new QListWidgetItem(event.isFault ? icon("error", &Colors::danger)
                                                               : icon("information", &Colors::muted),
                                                 qt(time + "   " + event.text)));
    }
    while (list_->count() > std::ssize(events)) {
        delete list_->item(list_->count() - 1);
    }
    invitation_->setVisible(events.empty());
    list_->setVisible(!events.empty());
}

}  // namespace servodesk::ui
