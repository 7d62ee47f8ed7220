#pragma once

#include <array>
#include <cstddef>

namespace servodesk::sim::ecat {

/// First in, first out, for one thread. An item stays valid from pop() until its place is needed again.
template <class T, std::size_t Capacity>
class FixedQueue {
public:
    bool isEmpty() const { return size_ == 0; }
    bool isFull() const { return size_ == Capacity; }
    void clear() { size_ = 0; }

    /// The place of a new last item, if it is not full.
    T& push() { return items_[(first_ + size_++) % Capacity]; }
    const T& front() const { return items_[first_]; }
    const T& pop() {
        const T& item = items_[first_];
        first_ = (first_ + 1) % Capacity;
        --size_;
        return item;
    }

private:
    std::array<T, Capacity> items_{};
    std::size_t first_ = 0;
    std::size_t size_ = 0;
};

}  // namespace servodesk::sim::ecat
