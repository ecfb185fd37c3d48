import _host

_read_line = input


def ask(kind, prompt, title="", initial=None):
    """The learner's answer, or None if they cancel. With no page to show a dialog, it is a line of input."""
    answer = _host.dialog_ask(kind, str(title or ""), str(prompt), "" if initial is None else str(initial))
    if answer is not False:
        return answer
    if kind == "message":
        print(prompt)
        return ""
    try:
        return _read_line(str(prompt) + " ")
    except EOFError:
        return None


def _ask_for(readers, kind, prompt, exit_on_cancel, title, initial):
    while True:
        answer = ask(kind, prompt, title, initial)
        if answer is None and exit_on_cancel:
            raise SystemExit
        if answer is None:
            return None
        for read in readers:
            try:
                return read(answer)
            except ValueError:
                pass


def finite(text):
    number = float(text)
    if number - number != 0:
        raise ValueError(text)
    return number


def _yes_or_no(text):
    return ("n", "no", "y", "yes").index(text.strip().lower()) > 1


def msgDlg(*message, **options):
    """Show a message, and wait for OK.

    >>> msgDlg("Well done!")
    """
    ask("message", " ".join([str(part) for part in message]), **options)


def inputInt(prompt="", exitOnCancel=True, init=None, title=""):
    """Ask for a whole number. Cancel ends the program, or with False gives None.

    >>> sides = inputInt("How many sides?")
    """
    return _ask_for([int], "text", prompt, exitOnCancel, title, init)


def inputFloat(prompt="", exitOnCancel=True, init=None, title=""):
    """Ask for a number. Cancel ends the program, or with False gives None.

    >>> size = inputFloat("How big?")
    """
    return _ask_for([finite], "text", prompt, exitOnCancel, title, init)


def inputString(prompt="", exitOnCancel=True, init=None, title=""):
    """Ask for text. Cancel ends the program, or with False gives None.

    >>> name = inputString("What is your name?")
    """
    return _ask_for([str], "text", prompt, exitOnCancel, title, init)


def input_anything(prompt="", exitOnCancel=True, init=None, title=""):
    """Ask, and give a whole number, a number or text, whichever the answer is."""
    return _ask_for([int, finite, str], "text", prompt, exitOnCancel, title, init)


def askYesNo(prompt="", exitOnCancel=True, title=""):
    """Ask a question, and give True for Yes and False for No.

    >>> if askYesNo("Play again?"):
    ...     print("Here we go!")
    """
    return _ask_for([_yes_or_no], "yes-no", prompt, exitOnCancel, title, None)
