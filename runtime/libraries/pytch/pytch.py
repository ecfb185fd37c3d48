"""Sprites on a stage, with scripts that run side by side as in Scratch

Topic motion: go_to_xy glide_to_xy change_x change_y set_x set_y turn_degrees point_degrees x_position y_position direction
Topic looks: say say_for_seconds show hide switch_costume next_costume set_size size costume_number costume_name
Topic looks: switch_backdrop next_backdrop backdrop_number backdrop_name
Topic looks: go_to_front_layer go_to_back_layer go_forward_layers go_backward_layers
Topic sound: start_sound play_sound_until_done stop_all_sounds set_sound_volume change_sound_volume sound_volume
Topic events: broadcast broadcast_and_wait when_green_flag_clicked when_key_pressed when_I_receive
Topic events: when_this_sprite_clicked when_stage_clicked
Topic control: wait_seconds stop_all create_clone_of when_I_start_as_a_clone delete_this_clone
Topic sensing: touching key_pressed ask_and_wait the_original all_clones all_instances the_only
Topic variables: show_variable hide_variable
Topic sprites: Sprite Costumes Sounds start_shown Stage Backdrops
"""

# A function marked @_native has its body in module.ts or actor-methods.ts.
#
# The first line of each public docstring is what the editor's completion shows: an optional "(ARGUMENTS)",
# then one sentence. docs/pytch.md is generated from the whole docstrings.

FRAMES_PER_SECOND = 60
STAGE_WIDTH = 480
STAGE_HEIGHT = 360


def when_green_flag_clicked(fun):
    """Run the method below when the green flag is clicked

    Scratch: events whenFlag
    >>> @pytch.when_green_flag_clicked
    ... def start(self):
    ...     print("Go!")
    """
    return _listen(fun, "green-flag")


def when_I_receive(message):
    """(MESSAGE) Run the method below when a script broadcasts MESSAGE

    Scratch: events whenReceive
    >>> @pytch.when_I_receive("go")
    ... def on_go(self):
    ...     print("Message received")
    """
    event = _message_event(message)
    return lambda fun: _listen(fun, event)


def when_key_pressed(keyname):
    """(KEY) Run the method below each time KEY goes down

    The keys are `"a"` to `"z"`, `"0"` to `"9"`, `" "`, `"ArrowLeft"`, `"ArrowRight"`, `"ArrowUp"` and `"ArrowDown"`.

    Scratch: events whenKey
    >>> @pytch.when_key_pressed(" ")
    ... def on_space(self):
    ...     print("Space!")
    """
    event = _key_event(keyname)
    return lambda fun: _listen(fun, event)


def when_I_start_as_a_clone(fun):
    """Run the method below in each new clone of this sprite

    Scratch: control whenClone
    >>> @pytch.when_I_start_as_a_clone
    ... def start_clone(self):
    ...     self.change_x(50)
    """
    return _listen(fun, "clone")


def when_this_sprite_clicked(fun):
    """Run the method below when this sprite is clicked

    Scratch: events whenClicked
    >>> @pytch.when_this_sprite_clicked
    ... def on_click(self):
    ...     self.say("Ouch!")
    """
    return _listen(fun, "clicked")


def when_stage_clicked(fun):
    """Run the method below when the stage is clicked where there is no sprite

    Scratch: events whenStageClicked
    >>> @pytch.when_stage_clicked
    ... def on_click(self):
    ...     print("Click!")
    """
    return _listen(fun, "clicked")


@_native
def broadcast(message):
    """(MESSAGE) Start every script that receives MESSAGE, and carry on

    Scratch: events broadcast
    >>> pytch.broadcast("go")
    """


@_native
def broadcast_and_wait(message):
    """(MESSAGE) Start every script that receives MESSAGE, and wait until they have all finished

    Scratch: events broadcastWait
    >>> pytch.broadcast_and_wait("go")
    """


@_native
def wait_seconds(n_seconds):
    """(SECONDS) Pause this script for SECONDS

    The wait is rounded up to whole frames, and lasts at least one. `time.sleep` does the same.

    Scratch: control wait
    >>> pytch.wait_seconds(1)
    """


@_native
def key_pressed(keyname):
    """(KEY) Whether KEY is being held down

    Scratch: sensing key
    >>> if pytch.key_pressed("d"):
    ...     self.change_x(3)

    Scratch: sensing arrow
    >>> if pytch.key_pressed("ArrowLeft"):
    ...     self.change_x(-3)
    """


@_native
def ask_and_wait(prompt=None):
    """(QUESTION) Ask QUESTION in a box, wait for the answer and give it back as a string

    Questions take turns. `input` does the same.

    >>> answer = pytch.ask_and_wait("Name?")
    """


@_native
def create_clone_of(original_cls_or_obj):
    """(SPRITE) Make a copy of SPRITE, which is an instance such as self, or a class

    The clone has its own copy of every variable, and is drawn just behind its parent.

    Scratch: control clone
    >>> pytch.create_clone_of(self)
    """


@_native
def stop_all():
    """() Stop every script and sound, delete the clones and clear what is said, asked and watched

    Scratch: control stopAll
    >>> pytch.stop_all()
    """


@_native
def stop_all_sounds():
    """() Stop every sound that is playing

    Scratch: sound stopSounds
    >>> pytch.stop_all_sounds()
    """


def show_variable(obj, attr, *, label=None, top=None, right=None, bottom=None, left=None):
    """(OWNER, NAME) Show OWNER's variable NAME on the stage; OWNER is None for a global variable

    `label` replaces the name. `left` or `right`, and `top` or `bottom`, put that edge at a stage coordinate.

    Scratch: variables showVariable
    >>> self.score = 0
    >>> pytch.show_variable(self, "score")
    """
    _watch(obj, attr, label, top, right, bottom, left)


@_native
def hide_variable(obj, attr):
    """(OWNER, NAME) Stop showing OWNER's variable NAME

    Scratch: variables hideVariable
    >>> pytch.hide_variable(self, "score")
    """


@_native
def set_max_import_loop_iterations(n_iters):
    """(N) Let loops outside scripts go round N times in all, instead of 1000"""


@_native
def yield_until_next_frame():
    """() Count as one time round a loop, and so wait for the next frame if this one's are used up"""


class LoopIterationsPerFrame:
    """(N) In a with block, let loops go round N times in each frame instead of once"""

    def __init__(self, n_iterations_per_frame):
        self._size = n_iterations_per_frame

    def __enter__(self):
        _push_allowance(self._size)

    def __exit__(self, kind, error, traceback):
        _pop_allowance()


def non_yielding_loops(n_iters_or_function):
    """Let loops in the method below go round 60 times in each frame, or as often as a number in brackets says"""
    if callable(n_iters_or_function):
        return _with_allowance(n_iters_or_function, 60)
    return lambda fun: _with_allowance(fun, n_iters_or_function)


class Actor:
    """What sprites and the stage have in common"""

    Sounds = []
    """The sounds that SELF can play: each a file's name, or (label, file)

    >>> Sounds = ["pop.wav"]
    """

    @_native
    def __init__(self): pass

    @_native
    def start_sound(self, sound_name):
        """(SOUND) Start playing SOUND, and carry on

        Scratch: sound startSound
        >>> self.start_sound("pop")
        """

    @_native
    def play_sound_until_done(self, sound_name):
        """(SOUND) Play SOUND, and wait until it has finished

        Scratch: sound playSound
        >>> self.play_sound_until_done("pop")
        """

    @_native
    def set_sound_volume(self, gain):
        """(VOLUME) Set how loud SELF's sounds are, from 0 (silent) to 1 (full)

        >>> self.set_sound_volume(0.5)
        """

    @_native
    def change_sound_volume(self, d_gain):
        """(CHANGE) Make SELF's sounds louder by CHANGE, or quieter if it is negative

        >>> self.change_sound_volume(-0.1)
        """

    @property
    @_native
    def sound_volume(self):
        """How loud SELF's sounds are, from 0 to 1

        >>> print(self.sound_volume)
        """


class Sprite(Actor):
    """The class to build your sprites on

    >>> class Player(pytch.Sprite):
    ...     Costumes = ["cat.png"]
    """

    Costumes = []
    """The pictures that SELF can wear: each a file's name, (label, file), (file, x, y) or (label, file, x, y)

    The label is the file's name without its ending, unless you give one. The point x, y is the costume's origin,
    in pixels from its top left; it is the centre unless you give one.

    >>> Costumes = ["cat.png"]
    """

    start_shown = True
    """Set this to False in your class to have the sprite start hidden

    >>> start_shown = False
    """

    @classmethod
    @_native
    def the_original(cls):
        """() The instance of this class that is not a clone

        Scratch: sensing of
        >>> print(Ball.the_original().x_position)
        """

    @classmethod
    @_native
    def all_clones(cls):
        """() A list of this class's clones, oldest first

        >>> print(len(Ball.all_clones()))
        """

    @classmethod
    @_native
    def all_instances(cls):
        """() A list of this class's original and its clones

        >>> for each in Ball.all_instances():
        ...     each.hide()
        """

    @_native
    def go_to_xy(self, x, y):
        """(X, Y) Move SELF to X, Y

        Scratch: motion goTo
        >>> self.go_to_xy(0, 50)
        """

    @_native
    def set_x(self, x):
        """(X) Move SELF sideways to X

        Scratch: motion setX
        >>> self.set_x(0)
        """

    @_native
    def set_y(self, y):
        """(Y) Move SELF up or down to Y

        Scratch: motion setY
        >>> self.set_y(0)
        """

    @_native
    def change_x(self, dx):
        """(DX) Move SELF right by DX, or left if it is negative

        Scratch: motion changeX
        >>> self.change_x(10)
        """

    @_native
    def change_y(self, dy):
        """(DY) Move SELF up by DY, or down if it is negative

        Scratch: motion changeY
        >>> self.change_y(10)
        """

    @property
    @_native
    def x_position(self):
        """How far right of the stage's centre SELF is; the edges are at -240 and 240

        Scratch: motion xPosition
        >>> print(self.x_position)
        """

    @property
    @_native
    def y_position(self):
        """How far above the stage's centre SELF is; the edges are at -180 and 180

        Scratch: motion yPosition
        >>> print(self.y_position)
        """

    def glide_to_xy(self, destination_x, destination_y, seconds, easing="linear"):
        """(X, Y, SECONDS) Move SELF smoothly to X, Y, taking SECONDS

        With `easing="ease-in-out"` it starts and ends gently.

        Scratch: motion glide
        >>> self.glide_to_xy(0, 50, 2)
        """
        if not (isinstance(destination_x, (int, float)) and isinstance(destination_y, (int, float))):
            raise ValueError("a glide's X and Y must be numbers")
        if not isinstance(seconds, (int, float)) or seconds < 0:
            raise ValueError("a glide's SECONDS must be a number, 0 or more")
        if easing not in ("linear", "ease-in-out"):
            raise ValueError('easing must be "linear" or "ease-in-out"')
        frames = max(int(seconds * FRAMES_PER_SECOND), 1)
        start_x, start_y = _x_of(self), _y_of(self)
        for frame in range(1, frames + 1):
            t = frame / frames
            if easing != "linear":
                t = 2 * t * t if t < 0.5 else -2 * t * t + 4 * t - 1
            self.go_to_xy(t * destination_x + (1 - t) * start_x, t * destination_y + (1 - t) * start_y)
            wait_seconds(0)

    @_native
    def turn_degrees(self, d_angle):
        """(ANGLE) Turn SELF anticlockwise by ANGLE degrees

        Scratch: motion turnLeft
        >>> self.turn_degrees(15)

        Scratch: motion turnRight
        >>> self.turn_degrees(-15)
        """

    @_native
    def point_degrees(self, angle):
        """(ANGLE) Point SELF at ANGLE degrees, anticlockwise from how its costume is drawn

        >>> self.point_degrees(90)
        """

    @property
    @_native
    def direction(self):
        """How far SELF is turned anticlockwise, in degrees

        >>> print(self.direction)
        """

    @direction.setter
    def direction(self, angle):
        raise RuntimeError("use point_degrees() or turn_degrees() to change a sprite's direction")

    @_native
    def set_size(self, size):
        """(SIZE) Scale SELF, where 1 is its costume's own size and 0.5 is half of that

        Scratch: looks size
        >>> self.set_size(0.5)
        """

    @property
    @_native
    def size(self):
        """How big SELF is, where 1 is its costume's own size

        >>> print(self.size)
        """

    @_native
    def show(self):
        """() Make SELF visible

        Scratch: looks show
        >>> self.show()
        """

    @_native
    def hide(self):
        """() Make SELF invisible, so that it touches nothing and cannot be clicked

        Scratch: looks hide
        >>> self.hide()
        """

    @_native
    def switch_costume(self, costume_name):
        """(COSTUME) Put on COSTUME, given by its label or its number

        Scratch: looks costume
        >>> self.switch_costume("cat")
        """

    @_native
    def next_costume(self, n_steps=1):
        """(N=1) Put on the costume N further along the list, going round at the end

        Scratch: looks nextCostume
        >>> self.next_costume()
        """

    @property
    @_native
    def costume_number(self):
        """The number of the costume that SELF is wearing, counting from 0

        >>> print(self.costume_number)
        """

    @property
    @_native
    def costume_name(self):
        """The label of the costume that SELF is wearing

        >>> print(self.costume_name)
        """

    @_native
    def touching(self, target_class):
        """(CLASS) Whether SELF overlaps the original or any clone of CLASS

        Both must be shown. It compares the costumes' rectangles, and ignores turning.

        Scratch: sensing touching
        >>> if self.touching(Ball):
        ...     self.say("Got it!")
        """

    @_native
    def go_to_front_layer(self):
        """() Draw SELF in front of all other sprites

        Scratch: looks front
        >>> self.go_to_front_layer()
        """

    @_native
    def go_to_back_layer(self):
        """() Draw SELF behind all other sprites

        >>> self.go_to_back_layer()
        """

    @_native
    def go_forward_layers(self, n_layers):
        """(N) Bring SELF in front of N more sprites

        >>> self.go_forward_layers(1)
        """

    @_native
    def go_backward_layers(self, n_layers):
        """(N) Send SELF behind N more sprites

        >>> self.go_backward_layers(1)
        """

    @_native
    def say(self, text):
        """(TEXT) Show TEXT in a speech bubble; an empty string takes the bubble away

        Scratch: looks say
        >>> self.say("Hi!")
        """

    def say_for_seconds(self, text, seconds):
        """(TEXT, SECONDS) Show TEXT in a speech bubble, wait for SECONDS and take the bubble away

        Scratch: looks sayFor
        >>> self.say_for_seconds("Hi!", 2)
        """
        self.say(text)
        speeches = _speeches(self)
        wait_seconds(seconds)
        if _speeches(self) == speeches:
            _say(self, "")

    def ask_and_wait(self, prompt):
        """(QUESTION) Ask QUESTION in a speech bubble, wait for the answer and give it back as a string

        A hidden sprite asks in the answer box instead.

        Scratch: sensing ask
        >>> answer = self.ask_and_wait("Name?")
        """
        _check_question(prompt)
        if not _is_shown(self):
            return ask_and_wait(prompt)
        self.say(prompt)
        answer = ask_and_wait()
        self.say("")
        return answer

    @_native
    def delete_this_clone(self):
        """() Remove the clone that is running this script; an original stays

        Scratch: control deleteClone
        >>> self.delete_this_clone()
        """

    # Older names, which completion does not offer.
    get_x = lambda self: self.x_position
    get_y = lambda self: self.y_position
    move_to_front_layer = lambda self: self.go_to_front_layer()


class Stage(Actor):
    """The class to build your stage on

    >>> class Scenery(pytch.Stage):
    ...     Backdrops = ["sky.png"]
    """

    Backdrops = []
    """The pictures that the stage can show: each a file's name, or (label, file)

    >>> Backdrops = ["sky.png"]
    """

    @classmethod
    @_native
    def the_only(cls):
        """() The one instance of this class

        >>> stage = Stage.the_only()
        """

    @_native
    def switch_backdrop(self, backdrop_name):
        """(BACKDROP) Show BACKDROP, given by its label or its number

        Scratch: looks backdrop
        >>> Stage.the_only().switch_backdrop("sky")
        """

    @_native
    def next_backdrop(self, n_steps=1):
        """(N=1) Show the backdrop N further along the list, going round at the end

        >>> Stage.the_only().next_backdrop()
        """

    @property
    @_native
    def backdrop_number(self):
        """The number of the backdrop on show, counting from 0

        >>> print(Stage.the_only().backdrop_number)
        """

    @property
    @_native
    def backdrop_name(self):
        """The label of the backdrop on show

        >>> print(Stage.the_only().backdrop_name)
        """

    def ask_and_wait(self, prompt):
        """(QUESTION) Ask QUESTION in a box, wait for the answer and give it back as a string

        >>> answer = self.ask_and_wait("Name?")
        """
        _check_question(prompt)
        return ask_and_wait(prompt)


key_is_pressed = key_pressed

_NOT_OFFERED = ("Actor", "key_is_pressed", "get_x", "get_y", "move_to_front_layer")


def _user_facing_completions():
    """Gives ({parent: [(name, suffix, kind, doc)]}, names without a docstring), from the docstrings' first lines"""
    import pytch

    records, undocumented = {}, []
    for parent, owner in (("pytch", pytch), ("Actor", Actor), ("Sprite", Sprite), ("Stage", Stage)):
        records[parent] = []
        for name in sorted(dir(owner)):
            value = getattr(owner, name)
            if name[0] == "_" or name in _NOT_OFFERED or isinstance(value, (int, list)):
                continue
            if not value.__doc__:
                undocumented.append((parent, name))
                continue
            line = value.__doc__.split("\n")[0]
            end = line.find(")") + 1 if line[0] == "(" else 0
            records[parent].append((name, line[:end], type(value).__name__, line[end:].strip()))
    return records, undocumented


def _listen(fun, event):
    fun._events = getattr(fun, "_events", ()) + (event,)
    return fun


def _with_allowance(fun, size):
    def batched(*args, **kwargs):
        with LoopIterationsPerFrame(size):
            return fun(*args, **kwargs)

    batched._events = getattr(fun, "_events", ())
    return batched


def _check_question(prompt):
    if not isinstance(prompt, str):
        raise ValueError("a question must be a string")


# These reach a sprite's own state even where a subclass has a variable or method of the same name.
_x_of = Sprite.x_position.fget
_y_of = Sprite.y_position.fget
_say = Sprite.say


@_native
def _speeches(sprite): pass
@_native
def _is_shown(sprite): pass
@_native
def _message_event(message): pass
@_native
def _key_event(keyname): pass
@_native
def _watch(obj, attr, label, top, right, bottom, left): pass
@_native
def _push_allowance(size): pass
@_native
def _pop_allowance(): pass
@_native
def _adopt(actor, sprite, stage): pass


_adopt(Actor, Sprite, Stage)
